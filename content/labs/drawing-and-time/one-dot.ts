import * as sg from 'simplegui';

const graph = sg.Graph([300, 150], [0, 0], [20, 10], {
  key: '-GRAPH-',
  backgroundColor: 'white',
  enableEvents: true,
});
const window = sg.Window('One dot', [[graph]]);
let dot = graph.drawCircle([10, 5], 1, { fillColor: 'tomato' });

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const point = values['-GRAPH-'];
  console.log(point);
  graph.deleteFigure(dot);
  dot = graph.drawCircle(point, 1, { fillColor: 'tomato' });
}
window.close();
