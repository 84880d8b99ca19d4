import * as sg from 'simplegui';

sg.theme('LightGrey1');
sg.themeButtonColor(['white', 'dark green']);

const quiet = [sg.themeTextColor(), sg.themeBackgroundColor()];

const window = sg.Window('Seed order', [
  [sg.Text('Packets'), sg.Input('3', { size: 6 })],
  [
    sg.Button('Order'),
    sg.Button('Add a gift'),
    sg.Button('Not now', { buttonColor: quiet, borderWidth: 0 }),
  ],
]);

const [event] = await window.read({ close: true });
console.log(event);
