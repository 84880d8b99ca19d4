import * as sg from 'simplegui';

const FRUIT = ['Apple', 'Fig', 'Pear', 'Plum'];
const live = { enableEvents: true };

const typing = sg.Tab('Type', [
  [sg.Text('Input'), sg.Input({ key: '-INPUT-', ...live })],
  [sg.Text('Multiline')],
  [sg.Multiline({ key: '-MULTILINE-', expandY: true, ...live })],
]);

const dropDowns = sg.Grid([
  [sg.Text('Combo'), sg.Combo(FRUIT, { key: '-COMBO-', ...live })],
  [sg.Text('Option'), sg.OptionMenu(FRUIT, { key: '-OPTION-', ...live })],
  [sg.Text('Spin'), sg.Spin([1, 2, 3], { key: '-SPIN-', ...live })],
]);
const ticks = sg.Frame('Frame', [
  [sg.Checkbox('Checkbox', { key: '-CHECKBOX-', ...live })],
  [sg.Radio('This', 'pair', { key: '-THIS-', default: true, ...live })],
  [sg.Radio('That', 'pair', { key: '-THAT-', ...live })],
]);
const choosing = sg.Tab('Choose', [
  [dropDowns, ticks],
  [sg.HorizontalSeparator()],
  [
    sg.Slider([0, 10], 4, { key: '-SLIDER-', orientation: 'h', ...live }),
    sg.ProgressBar(10, { key: '-BAR-', size: [14, 12], expandX: true }),
  ],
]);

const orchard = sg.TreeData();
orchard.insert('', 'orchard', 'Orchard');
for (const name of FRUIT) {
  orchard.insert('orchard', name.toLowerCase(), name);
}
const lengths = FRUIT.map((name) => [name, name.length]);
const lists = sg.Tab('List', [
  [
    sg.Listbox(FRUIT, { key: '-LISTBOX-', size: [6, 5], ...live }),
    sg.Table(lengths, ['Fruit', 'Letters'], {
      key: '-TABLE-',
      numRows: 4,
      ...live,
    }),
    sg.Tree(orchard, {
      key: '-TREE-',
      numRows: 5,
      showExpanded: true,
      ...live,
    }),
  ],
]);

const graph = sg.Graph([260, 120], [0, 0], [260, 120], {
  key: '-GRAPH-',
  backgroundColor: 'white',
  ...live,
});
const pictures = sg.Tab('Draw', [
  [graph, sg.Image({ data: sg.EMOJI_BASE64_HAPPY_JOY })],
]);

const window = sg.Window('Element tour', [
  [sg.Menu([['&File', ['&New', '---', 'E&xit']]])],
  [sg.TabGroup([[choosing, typing, lists, pictures]])],
  [
    sg.ButtonMenu('More', ['', ['One', 'Two']], { key: '-MORE-' }),
    sg.Push(),
    sg.OK(),
    sg.Exit(),
  ],
  [sg.StatusBar('Try anything.', { key: '-STATUS-' })],
]);
window['-BAR-'].update(window['-SLIDER-'].get());

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  const value = JSON.stringify(values[event]) ?? 'no value';
  window['-STATUS-'].update(`${event}: ${value}`.slice(0, 44));

  if (event === '-SLIDER-') window['-BAR-'].update(values['-SLIDER-']);
  if (event === '-GRAPH-') {
    graph.drawCircle(values['-GRAPH-'], 6, { fillColor: 'tomato' });
  }
}

window.close();
