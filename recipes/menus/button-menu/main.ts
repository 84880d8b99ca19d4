import * as sg from 'simplegui';

const METRES: Record<string, number> = {
  Kilometres: 1000,
  Miles: 1609.344,
  Feet: 0.3048,
};

const units = ['', ['&Kilometres', 'Imperial', ['&Miles', '&Feet']]];

const window = sg.Window('Distance', [
  [
    sg.Text('Metres'),
    sg.Input('42195', { key: '-METRES-', size: 9 }),
    sg.ButtonMenu('Convert to', units, { key: '-UNIT-' }),
  ],
  [sg.Text('Choose a unit.', { key: '-RESULT-' })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const unit = values['-UNIT-'];
  if (event === '-UNIT-' && unit !== null) {
    const amount = Number(values['-METRES-']) / METRES[unit];
    window['-RESULT-'].update(
      Number.isNaN(amount)
        ? 'That is not a number.'
        : `${amount.toFixed(1)} ${unit.toLowerCase()}`,
    );
  }
}

window.close();
