import * as sg from 'simplegui';

function personRow(number: number): sg.Row {
  return [
    sg.Text(`Person ${number} paid £`),
    sg.Input({ key: `-PAID-${number}-`, size: [8, 1] }),
  ];
}

const people = sg.Column([personRow(1), personRow(2)]);
let count = 2;

const layout = [
  [people],
  [sg.Button('Add a person'), sg.Submit('Split')],
  [sg.Text('What did each of you pay?', { key: '-SHARE-' })],
];

const window = sg.Window('Split the bill', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Add a person') {
    count += 1;
    window.extendLayout(people, [personRow(count)]);
    window[`-PAID-${count}-`].setFocus();
  }

  if (event === 'Split') {
    let total = 0;
    for (let number = 1; number <= count; number++) {
      total += Number(values[`-PAID-${number}-`]);
    }
    window['-SHARE-'].update(
      Number.isFinite(total)
        ? `That is £${(total / count).toFixed(2)} each.`
        : 'Please type only numbers.',
    );
  }
}

window.close();
