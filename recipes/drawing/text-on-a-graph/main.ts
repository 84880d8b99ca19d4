import * as sg from 'simplegui';

const map = sg.Graph([340, 200], [0, 0], [170, 100], {
  key: '-MAP-',
  backgroundColor: 'light blue',
  description: 'A map of two islands',
  enableEvents: true,
});

const window = sg.Window('Name the places', [
  [map],
  [sg.Button('Undo'), sg.Text('Click, type a name, press Enter.')],
]);

const land = { fillColor: 'wheat' };
map.drawOval([12, 88], [95, 35], land);
map.drawOval([45, 62], [112, 14], land);
map.drawCircle([140, 70], 16, land);

const labels: number[] = [];

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === '-MAP-') {
    const point = values['-MAP-'];
    const name = await map.askText(point);
    if (name) {
      const label = map.drawText(name, point, {
        font: 'Georgia 12 italic',
        textLocation: sg.TEXT_LOCATION_LEFT,
      });
      labels.push(label);
    }
  } else if (event === 'Undo') {
    map.deleteFigure(labels.pop());
  }
}

window.close();
