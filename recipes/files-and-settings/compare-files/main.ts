import * as sg from 'simplegui';

const layout = [
  [
    sg.Text('Old', { size: [4, 1] }),
    sg.Input('/pancakes.txt', { key: '-OLD-', size: [24, 1] }),
    sg.FileBrowse({ key: '-BROWSE-OLD-' }),
  ],
  [
    sg.Text('New', { size: [4, 1] }),
    sg.Input({ key: '-NEW-', size: [24, 1] }),
    sg.FileBrowse({ key: '-BROWSE-NEW-' }),
  ],
  [
    sg.Multiline({
      key: '-REPORT-',
      size: [38, 7],
      writeOnly: true,
    }),
  ],
  [sg.Button('Compare', { bindReturnKey: true }), sg.Button('Exit')],
];

const window = sg.Window('Compare files', layout);
const report = window['-REPORT-'];

function readLines(path: string): string[] {
  return sg.readTextFile(path).trimEnd().split('\n');
}

function compare(before: string[], after: string[]): void {
  let changes = 0;
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    if (before[i] === after[i]) continue;
    changes += 1;
    if (i < before.length) {
      report.print(`${i + 1} was: ${before[i]}`, { textColor: 'firebrick' });
    }
    if (i < after.length) {
      report.print(`${i + 1} now: ${after[i]}`, { textColor: 'dark green' });
    }
  }
  report.print(`Lines that differ: ${changes}`);
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  report.update('');
  if (sg.fileExists(values['-OLD-']) && sg.fileExists(values['-NEW-'])) {
    compare(readLines(values['-OLD-']), readLines(values['-NEW-']));
  } else {
    report.print('Choose two files with the Browse buttons.');
  }
}

window.close();
