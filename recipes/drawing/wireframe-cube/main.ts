import * as sg from 'simplegui';
import { CORNERS, EDGES, project, turn } from './cube';

const graph = sg.Graph([260, 220], [-2.6, -2.2], [2.6, 2.2], {
  backgroundColor: '#101a2b',
  description: 'A turning wireframe cube',
});

const slider = sg.Slider([-180, 180], 45, {
  key: '-SPEED-',
  orientation: 'h',
  expandX: true,
});

function drawCube(degrees: number): void {
  const points = CORNERS.map((corner) => project(turn(corner, degrees)));
  graph.erase();
  for (const [from, to] of EDGES) {
    graph.drawLine(points[from], points[to], 'turquoise', 2);
  }
}

const window = sg.Window('Cube', [[graph], [sg.Text('Speed'), slider]]);
let degrees = 30;
let lastFrame = Date.now();

while (true) {
  drawCube(degrees);
  const [event, values] = await window.read({ timeout: 16 });
  if (event === sg.WIN_CLOSED) break;

  const now = Date.now();
  const seconds = (now - lastFrame) / 1000;
  degrees += values['-SPEED-'] * seconds;
  lastFrame = now;
}

window.close();
