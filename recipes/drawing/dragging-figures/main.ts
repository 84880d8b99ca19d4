import * as sg from 'simplegui';

const board = sg.Graph([340, 220], [0, 0], [340, 220], {
  key: '-BOARD-',
  backgroundColor: 'ivory',
  dragSubmits: true,
});

const window = sg.Window('Drag the shapes', [[board]]);

board.drawRectangle([40, 150], [140, 50], { fillColor: 'steel blue' });
board.drawCircle([150, 140], 45, { fillColor: 'tomato' });
board.drawOval([205, 95], [315, 35], { fillColor: 'goldenrod' });

// Where the pointer last was, or null between drags.
let last: number[] | null = null;
let held: number | undefined;

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const [x, y] = values['-BOARD-'];
  if (event === '-BOARD-+UP') {
    last = null;
    continue;
  }

  if (last === null) {
    held = board.getFiguresAtLocation([x, y]).at(-1);
    if (held) board.bringFigureToFront(held);
  } else if (held) {
    board.moveFigure(held, x - last[0], y - last[1]);
  }
  last = [x, y];
}

window.close();
