import * as sg from 'simplegui';

const canvas = sg.Canvas({
  size: [320, 180],
  backgroundColor: 'light sky blue',
  description: 'A house on a hill',
});

const window = sg.Window('Canvas', [
  [canvas],
  [sg.Button('Day'), sg.Button('Night')],
]);

const sun = canvas.drawCircle([256, 62], 28, { fillColor: 'gold' });
canvas.drawOval([150, 80], [430, 260], { fillColor: 'dark sea green' });
canvas.drawOval([-80, 125], [300, 280], { fillColor: 'sea green' });

canvas.drawRectangle([70, 90], [140, 140], { fillColor: 'linen' });
const roof = [
  [60, 90],
  [105, 55],
  [150, 90],
];
canvas.drawPolygon(roof, { fillColor: 'firebrick' });
const pane = canvas.drawRectangle([93, 102], [117, 124], {
  fillColor: 'steel blue',
});

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const day = event === 'Day';
  canvas.update(day ? 'light sky blue' : 'midnight blue');
  canvas.updateFigure(sun, { fillColor: day ? 'gold' : 'ivory' });
  canvas.updateFigure(pane, { fillColor: day ? 'steel blue' : 'gold' });
}

window.close();
