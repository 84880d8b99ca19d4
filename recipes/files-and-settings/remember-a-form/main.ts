import * as sg from 'simplegui';

const DRINKS = ['Tea', 'Coffee', 'Cocoa'];

const layout = [
  [
    sg.Text('Name', { size: [6, 1] }),
    sg.Input({ key: '-NAME-', size: [18, 1], setting: '' }),
  ],
  [
    sg.Text('Drink', { size: [6, 1] }),
    sg.Combo(DRINKS, {
      key: '-DRINK-',
      readonly: true,
      setting: 'Tea',
    }),
    sg.Checkbox('Milk', { key: '-MILK-', setting: true }),
  ],
  [
    sg.Text('PIN', { size: [6, 1] }),
    sg.Input({ key: '-PIN-', size: [6, 1], passwordChar: '*' }),
  ],
  [sg.Button('Restore'), sg.Button('Exit')],
];

const window = sg.Window('My usual', layout, {
  autoSaveLocation: true,
});

while (true) {
  const [event, values] = await window.read();

  if (event === sg.WIN_CLOSED || event === 'Exit') {
    window.settingsSave(values);
    break;
  }
  if (event === 'Restore') window.settingsRestore();
}

window.close();
