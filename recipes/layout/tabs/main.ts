import * as sg from 'simplegui';

const TOWNS = ['Leeds', 'Oban', 'Truro'];

const journey = sg.Tab('Journey', [
  [sg.Text('To'), sg.Combo(TOWNS, 'Oban', { key: '-TOWN-' })],
  [sg.Checkbox('Return ticket', { key: '-RETURN-' })],
]);

const passenger = sg.Tab('Passenger', [
  [sg.Text('Name'), sg.Input({ key: '-NAME-', size: [22, 1] })],
]);

const ticket = sg.Tab('Ticket', [
  [sg.Text('', { key: '-SUMMARY-', size: [28, 2] })],
]);

const tabs = sg.TabGroup([[journey, passenger, ticket]], {
  key: '-TABS-',
  enableEvents: true,
});

const window = sg.Window('Train', [[tabs], [sg.Button('Book')]]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const name = values['-NAME-'].trim();
  const kind = values['-RETURN-'] ? 'Return' : 'Single';
  const summary = `${kind} to ${values['-TOWN-']} for ${name || '?'}`;

  if (event === '-TABS-' && values['-TABS-'] === 'Ticket') {
    window['-SUMMARY-'].update(summary);
  }

  if (event === 'Book' && name === '') {
    passenger.select();
    window['-NAME-'].setFocus();
  } else if (event === 'Book') {
    console.log(`Booked: ${summary}`);
  }
}

window.close();
