import * as sg from 'simplegui';

const INK = '#3b2a1a';

sg.themeAddNew('Bakery', {
  BACKGROUND: '#fbf0dc',
  TEXT: INK,
  INPUT: 'white',
  TEXT_INPUT: INK,
  BUTTON: ['white', '#9a4a16'],
  PROGRESS: ['#9a4a16', '#e8d3ae'],
});
sg.theme('Bakery');

const window = sg.Window('Bread order', [
  [sg.Text('Loaf'), sg.Input('Rye', { key: '-LOAF-', size: 18 })],
  [sg.Checkbox('Sliced', { default: true })],
  [sg.Button('Order')],
]);

const [event, values] = await window.read({ close: true });
if (event === 'Order') await sg.popup(`${values['-LOAF-']} is in the oven.`);
