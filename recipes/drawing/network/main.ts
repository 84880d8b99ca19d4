import * as sg from 'simplegui';
import { hopsFrom, LINKS, PLACES } from './network';

// By the number of hops from the chosen node.
const COLORS = ['gold', 'orange', 'light coral', 'plum', 'light sky blue'];
const RESTING = 'gray85';

const graph = sg.Graph([340, 204], [0, 0], [100, 60], {
  key: '-NET-',
  enableEvents: true,
});

const window = sg.Window('Network', [
  [graph],
  [sg.Text('Click a node.', { key: '-OUT-' })],
]);

for (const [from, to] of LINKS) {
  graph.drawLine(PLACES[from], PLACES[to], { color: 'gray60', width: 2 });
}

const names = new Map<number, string>();
for (const [name, place] of Object.entries(PLACES)) {
  const circle = graph.drawCircle(place, 5, { fillColor: RESTING });
  graph.drawText(name, place, { color: 'black', font: 'Any 12 bold' });
  names.set(circle, name);
}

function showHopsFrom(start: string): void {
  const hops = hopsFrom(start);
  for (const [circle, name] of names) {
    graph.updateFigure(circle, { fillColor: COLORS[hops[name]] ?? RESTING });
  }
  const farthest = Math.max(...Object.values(hops));
  window['-OUT-'].update(
    `The farthest from ${start} is ${farthest} hops away.`,
  );
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  for (const figure of graph.getFiguresAtLocation(values['-NET-'])) {
    const name = names.get(figure);
    if (name) showHopsFrom(name);
  }
}

window.close();
