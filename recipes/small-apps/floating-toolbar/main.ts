import * as sg from 'simplegui';

const PENS = ['black', 'firebrick', 'royal blue'];

const paper = sg.Graph([300, 170], [0, 0], [300, 170], {
  key: '-PAPER-',
  backgroundColor: 'white',
  dragSubmits: true,
  description: 'Paper to draw on',
});
const sketch = sg.Window('Sketch', [[paper]], { location: [16, 44] });

const pens = PENS.map((color) =>
  sg.Button('', { key: color, buttonColor: color, tooltip: color, size: 2 }),
);
const toolbar = sg.Window(
  'Tools',
  [[sg.Text('⠿'), ...pens, sg.Button('Wipe')]],
  {
    noTitlebar: true,
    grabAnywhere: true,
    keepOnTop: true,
    margins: 2,
    location: [110, 6],
  },
);

let pen = PENS[0];
let lastPoint = null;

while (true) {
  const [, event, values] = await sg.readAllWindows();
  if (event === sg.WIN_CLOSED) break;

  if (PENS.includes(event)) pen = event;
  if (event === 'Wipe') paper.erase();

  const point = event === '-PAPER-' ? values['-PAPER-'] : null;
  if (point && lastPoint) {
    paper.drawLine(lastPoint, point, { color: pen, width: 3 });
  }
  lastPoint = point;
}

toolbar.close();
sketch.close();
