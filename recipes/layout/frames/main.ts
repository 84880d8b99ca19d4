import * as sg from 'simplegui';

const PRICES = { small: 6, large: 9, topping: 1 };

const size = sg.Frame(
  'Size',
  [
    [sg.Radio('Small', 'size', { default: true, enableEvents: true })],
    [sg.Radio('Large', 'size', { key: '-LARGE-', enableEvents: true })],
  ],
  { expandY: true },
);

const boxes = ['Olives', 'Peppers', 'Mushrooms'].map((name) =>
  sg.Checkbox(name, { enableEvents: true }),
);
const toppings = sg.Frame(
  'Toppings',
  boxes.map((box) => [box]),
  { key: '-TOPPINGS-' },
);

const layout = [
  [size, toppings],
  [sg.Text(`Total: £${PRICES.small}`, { key: '-TOTAL-' })],
];

const window = sg.Window('Pizza', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const count = boxes.filter((box) => box.get()).length;
  const base = values['-LARGE-'] ? PRICES.large : PRICES.small;
  const title = count > 0 ? `Toppings (${count})` : 'Toppings';
  window['-TOPPINGS-'].update(title);
  window['-TOTAL-'].update(`Total: £${base + count * PRICES.topping}`);
}

window.close();
