import * as sg from 'simplegui';

const WIDTH = 300;
const HEIGHT = 200;

const window = sg.Window('Postcard', [], {
  size: [WIDTH, HEIGHT],
  resizable: false,
});

await window.read();
window.close();
