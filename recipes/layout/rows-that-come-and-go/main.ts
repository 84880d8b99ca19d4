import * as sg from 'simplegui';

const giftOptions = sg.Column(
  [
    [sg.Text('Message'), sg.Input({ key: '-NOTE-', size: [20, 1] })],
    [sg.Checkbox('Wrap it', { key: '-WRAP-', default: true })],
  ],
  { key: '-OPTIONS-', visible: false, pad: [[24, 0], 0] },
);

const layout = [
  [sg.Text('In your basket: one teapot, blue, six cups')],
  [sg.Checkbox('It is a gift', { key: '-GIFT-', enableEvents: true })],
  [sg.pin(giftOptions)],
  [sg.Button('Order')],
];

const window = sg.Window('Checkout', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const isGift = values['-GIFT-'];

  if (event === '-GIFT-') {
    window['-OPTIONS-'].update({ visible: isGift });
  }

  if (event === 'Order') {
    console.log('One teapot');
    if (isGift && values['-WRAP-']) console.log('Wrapped');
    if (isGift) console.log(`Card: ${values['-NOTE-']}`);
  }
}

window.close();
