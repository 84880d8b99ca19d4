import * as sg from 'simplegui';

const window = sg.Window('Postcard', [], { resizable: true });
console.log('The window is open.');

await window.read();

window.close();
console.log('The window has gone.');
