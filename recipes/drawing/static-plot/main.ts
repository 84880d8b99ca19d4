import * as sg from 'simplegui';
import { addPlot } from 'simplegui/plot';

// Sample figures for a house with solar panels, in kWh.
const months = ['Jan', 'Mar', 'May', 'Jul', 'Sep', 'Nov'];
const solar = [90, 260, 450, 470, 310, 110];
const used = [380, 330, 260, 240, 270, 360];

const window = sg.Window('Static plot', [
  [sg.Canvas({ key: '-CANVAS-', size: [360, 250] })],
]);

const [ax, figure] = addPlot(window['-CANVAS-']);

ax.bar(months, solar, { label: 'Solar', color: 'orange' });
ax.plot(months, used, 'o-', { label: 'Used' });

ax.setTitle('Electricity at home');
ax.setXlabel('Month');
ax.setYlabel('kWh');
ax.grid({ axis: 'y' });
ax.legend();

figure.draw();

await window.read({ close: true });
