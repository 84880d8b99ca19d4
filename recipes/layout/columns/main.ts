import * as sg from 'simplegui';

const songs = ['Opening Night', 'Slow Train', 'Encore', 'Rain Dance'];

const list = sg.Listbox(songs, [songs[0]], {
  key: '-SONGS-',
  size: [20, 6],
});

const buttons = sg.Column([
  [sg.Button('Up', { expandX: true })],
  [sg.Button('Down', { expandX: true })],
]);

const layout = [[sg.Text('Running order')], [list, sg.vtop(buttons)]];

const window = sg.Window('Set list', layout);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const [from] = list.getIndexes();
  const to = event === 'Up' ? from - 1 : from + 1;
  if (to >= 0 && to < songs.length) {
    [songs[from], songs[to]] = [songs[to], songs[from]];
    list.update(songs, { setToIndex: to });
  }
}

window.close();
