import * as sg from 'simplegui';

const DEPOSIT = 1000;
const RATE = 0.05;

function savings(years: number): string[][] {
  const rows = [];
  for (let year = 1; year <= years; year++) {
    const balance = DEPOSIT * (1 + RATE) ** year;
    const gain = balance - DEPOSIT;
    rows.push([`${year}`, balance.toFixed(2), gain.toFixed(2)]);
  }
  return rows;
}

const table = sg.Table(savings(5), {
  headings: ['Year', 'Balance', 'Gain'],
  numRows: 5,
  justification: 'right',
  expandX: true,
});

const slider = sg.Slider([1, 40], 5, {
  key: '-YEARS-',
  orientation: 'h',
  enableEvents: true,
});

const window = sg.Window('Savings', [[sg.Text('Years'), slider], [table]]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  table.update(savings(values['-YEARS-']));
  table.setVscrollPosition(1);
}

window.close();
