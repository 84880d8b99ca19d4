import * as sg from 'simplegui';

// In metres from the centre spot.
const GOAL_LINE = 52.5;
const TOUCH_LINE = 34;

const pitch = sg.Graph([342, 228], [-57, -38], [57, 38], {
  key: '-PITCH-',
  backgroundColor: '#24753f',
  description: 'A football pitch',
  enableEvents: true,
});

const window = sg.Window('Pitch', [
  [pitch],
  [sg.Text('Click to place the ball.', { key: '-OUT-' })],
]);

pitch.drawRectangle([-GOAL_LINE, TOUCH_LINE], [GOAL_LINE, -TOUCH_LINE]);
pitch.drawLine([0, TOUCH_LINE], [0, -TOUCH_LINE]);
pitch.drawCircle([0, 0], 9.15);

for (const side of [-1, 1]) {
  const end = side * GOAL_LINE;
  pitch.drawRectangle([end, 20.16], [end - side * 16.5, -20.16]);
  pitch.drawRectangle([end, 9.16], [end - side * 5.5, -9.16]);
  pitch.drawLine([end, 3.66], [end, -3.66], { width: 4 });
  pitch.drawPoint([end - side * 11, 0]);
}

let ball: number | undefined;

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const [x, y] = values['-PITCH-'];
  pitch.deleteFigure(ball);
  ball = pitch.drawCircle([x, y], 1.5, { fillColor: 'gold' });

  const metres = Math.hypot(GOAL_LINE - x, y).toFixed(1);
  window['-OUT-'].update(`[${x}, ${y}] is ${metres} m from the right goal.`);
}

window.close();
