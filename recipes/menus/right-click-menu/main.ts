import * as sg from 'simplegui';

const SHOPPING = ['Tea', 'Apples', 'Rice', 'Bread'];

const list = sg.Listbox(SHOPPING, {
  size: [26, 5],
  rightClickMenu: ['', ['&Sort', '&Remove chosen']],
});

const window = sg.Window(
  'Shopping',
  [[sg.Text('Right-click here, or on the list.')], [list]],
  { rightClickMenu: ['', ['Start &again', '---', 'E&xit']] },
);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  const items = list.getListValues();
  if (event === 'Sort') list.update(items.toSorted());
  if (event === 'Start again') list.update(SHOPPING);
  if (event === 'Remove chosen') {
    list.update(items.filter((item) => !list.get().includes(item)));
  }
}

window.close();
