/** A layout with each control and container in it. Every input has a key, and a label that a person can see. */
export const EVERY_ELEMENT = `(() => {
  const food = sg.TreeData();
  food.insert('', 'fruit', 'Fruit', ['']);
  food.insert('fruit', 'apple', 'Apple', [52], sg.EMOJI_BASE64_HAPPY_JOY);
  food.insert('fruit', 'pear', 'Pear', [57]);
  food.insert('', 'nuts', 'Nuts', ['']);
  food.insert('nuts', 'pecan', 'Pecan', [691]);
  const planets = [['Mercury', 0, 88], ['Venus', 0, 225], ['Earth', 1, 365], ['Mars', 2, 687], ['Jupiter', 95, 4333]];

  const fields = sg.Frame('Fields', [[sg.Grid([
    [sg.Text('Name'), sg.Input('Ada', { key: 'input', size: [16, 1] })],
    [sg.Text('Code'), sg.Input({ key: 'code', size: [16, 1], passwordChar: '*', placeholder: 'Four digits' })],
    [sg.Text('Pet'), sg.Combo(['cat', 'dog', 'newt'], 'cat', { key: 'combo' })],
    [sg.Text('Size'), sg.Combo(['Small', 'Large'], 'Large', { key: 'fixed', readonly: true })],
    [sg.Text('Way'), sg.OptionMenu(['north', 'south'], 'north', { key: 'menu' })],
    [sg.Text('Count'), sg.Spin([1, 2, 3, 4], 2, { key: 'spin' })],
    [sg.GridCell(sg.HorizontalSeparator(), { columnSpan: 2 })],
    [sg.Checkbox('Ticked', true, { key: 'checkbox' }), sg.Checkbox('Locked', { disabled: true })],
    [sg.Radio('Tea', 'drink', true, { key: 'tea' }), sg.Radio('Milk', 'drink', { key: 'milk' })],
  ], { sticky: 'ew' })]], { expandY: true });

  const numbers = sg.Column([
    [sg.Text('Volume'), sg.Slider([0, 100], 30, { key: 'slider', orientation: 'h', tickInterval: 25 })],
    [sg.Text('Done'), sg.Push(), sg.ProgressBar(10, { key: 'bar' })],
    [
      sg.Slider([1, 10], 7, { tooltip: 'Bass', size: [8, 16] }),
      sg.Slider([0, 1], 0.25, 0.05, { tooltip: 'Treble', size: [8, 16], tickInterval: 0.5 }),
      sg.VerticalSeparator(),
      sg.Column([[sg.Text('Fruit')], [sg.Listbox(['apple', 'pear', 'plum', 'fig', 'date', 'kiwi'], ['pear'], { key: 'listbox', size: [14, 5] })]]),
    ],
  ]);

  const tabs = sg.TabGroup([[
    sg.Tab('Table', [[sg.Text('Planets')], [sg.Table(planets, ['Planet', 'Moons', 'Year'], { key: 'table', numRows: 4, displayRowNumbers: true, enableClickEvents: true, expandX: true })],
      [sg.Text('Food')], [sg.Tree(food, ['Calories'], { key: 'tree', col0Heading: 'Kind', numRows: 4, showExpanded: true, expandX: true })]], { key: 'first' }),
    sg.Tab('More', [[sg.Text('Top')], [sg.VPush()], [sg.Text('Bottom')]], { key: 'second' }),
    sg.Tab('Locked', [[]], { key: 'third', disabled: true }),
  ]], { key: 'tabs' });

  const texts = sg.Pane([
    sg.Column([[sg.Text('Notes')], [sg.Multiline('Some notes\\nin two lines', { key: 'notes', size: [26, 4], expandX: true })]]),
    sg.Column([[sg.Text('Log')], [sg.Multiline({ key: 'log', writeOnly: true, size: [26, 4], expandX: true })]]),
    sg.Column([1, 2, 3, 4, 5, 6].map((n) => [sg.Checkbox('Option ' + n)]), { scrollable: true, verticalScrollOnly: true, size: [130, 110] }),
  ], { orientation: 'h', expandX: true });

  return [
    [fields, sg.vtop(numbers), tabs],
    [texts],
    [sg.Button({ imageData: sg.EMOJI_BASE64_HAPPY_JOY, imageSubsample: 2, tooltip: 'Smile' }), sg.Sizer(20, 0), sg.RealtimeButton('Hold'), sg.Button('Off', { disabled: true }), sg.Push(), sg.OK(), sg.Cancel()],
    [sg.StatusBar('Ready', { key: 'status' })],
  ];
})()`;
