import * as sg from 'simplegui';
import { JOBS } from './jobs';

const names = Object.keys(JOBS);

const window = sg.Window('Launcher', [
  [
    sg.Text('Job'),
    sg.Combo(names, names[0], { key: '-JOB-', readonly: true }),
    sg.Button('Start'),
    sg.Button('Clear'),
  ],
  [sg.Output({ key: '-LOG-', size: [38, 7], font: 'Courier 10' })],
]);

async function launch(name: string): Promise<void> {
  console.log(`> ${name}`);
  try {
    await JOBS[name]();
  } catch (error) {
    console.log(`Failed. ${error}`);
  }
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Clear') window['-LOG-'].update('');
  if (event === 'Start') {
    window.performLongOperation(() => launch(values['-JOB-']), '-DONE-');
  }
  if (event === 'Start' || event === '-DONE-') {
    window['Start'].update({ disabled: event === 'Start' });
  }
}

window.close();
