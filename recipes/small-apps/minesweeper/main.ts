import * as sg from 'simplegui';
import { countAround, layMines, MINES, neighbours, SIZE } from './field';

const rows: sg.Layout = [];
for (let row = 0; row < SIZE; row++) {
  rows.push([]);
  for (let column = 0; column < SIZE; column++) {
    const tooltip = `Row ${row + 1}, column ${column + 1}`;
    rows[row].push(
      sg.Button('', { key: [row, column], size: 2, pad: 1, tooltip }),
    );
  }
}

const status = sg.Text(`Avoid the ${MINES} mines.`);
const window = sg.Window('Minesweeper', [[status], ...rows]);

const opened = new Set<string>();
let mines: Set<string> | null = null;

function open(cell: number[], mines: Set<string>): void {
  if (opened.has(String(cell))) return;
  opened.add(String(cell));

  const count = countAround(cell, mines);
  window.find(cell).update(count || '', { buttonColor: 'black on gray90' });
  if (count > 0) return;
  for (const next of neighbours(cell)) open(next, mines);
}

let playing = true;

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  if (!playing) continue;

  mines ??= layMines(event);
  if (mines.has(String(event))) {
    window.find(event).update('*', { buttonColor: 'white on firebrick' });
    status.update('That was a mine.');
    playing = false;
  } else {
    open(event, mines);
    const left = SIZE * SIZE - MINES - opened.size;
    status.update(left > 0 ? `${left} safe squares left.` : 'All clear!');
    playing = left > 0;
  }
}

window.close();
