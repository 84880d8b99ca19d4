import * as sg from 'simplegui';

function share(bill: number, people: number): string {
  if (!(bill > 0)) return 'Enter the bill as a number.';
  const cents = Math.ceil(Math.round(bill * 100) / people);
  return `Each pays ${(cents / 100).toFixed(2)}`;
}

const window = sg.Window('Split the bill', [
  [sg.Text('Bill', { size: 6 }), sg.Input({ key: '-BILL-', size: 10 })],
  [
    sg.Text('People', { size: 6 }),
    sg.Spin([2, 3, 4, 5, 6], 2, { key: '-PEOPLE-', readonly: true, size: 4 }),
  ],
  [sg.Button('Split'), sg.Text('', { key: '-SHARE-', size: 22 })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const bill = Number(values['-BILL-']);
  window['-SHARE-'].update(share(bill, values['-PEOPLE-']));
}

window.close();
