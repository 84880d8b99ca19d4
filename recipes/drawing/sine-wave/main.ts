import * as sg from 'simplegui';

const graph = sg.Graph([340, 170], [-35, -1.3], [385, 1.3], {
  backgroundColor: 'white',
  description: 'A sine wave from 0 to 360 degrees',
});

const slider = sg.Slider([1, 8], 1, {
  key: '-CYCLES-',
  orientation: 'h',
  enableEvents: true,
  expandX: true,
});

function drawAxes(): void {
  const label = { color: 'gray30', font: 'Any 8' };
  for (const y of [-1, 0, 1]) {
    graph.drawLine([0, y], [360, y], 'gray80');
    graph.drawText(y, [-18, y], label);
  }
  for (let x = 0; x <= 360; x += 90) {
    graph.drawLine([x, -1], [x, 1], 'gray80');
    graph.drawText(`${x}°`, [x, -1.16], label);
  }
}

function drawWave(cycles: number): number {
  const points = [];
  for (let degrees = 0; degrees <= 360; degrees++) {
    const radians = (degrees * Math.PI) / 180;
    points.push([degrees, Math.sin(cycles * radians)]);
  }
  return graph.drawLines(points, { color: 'royal blue', width: 2 });
}

const window = sg.Window('Sine wave', [[graph], [sg.Text('Cycles'), slider]]);
drawAxes();
let wave = drawWave(1);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  graph.deleteFigure(wave);
  wave = drawWave(values['-CYCLES-']);
}

window.close();
