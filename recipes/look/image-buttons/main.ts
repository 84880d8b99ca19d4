import * as sg from 'simplegui';
import { LAMP_OFF, LAMP_ON } from './pictures';

const lamp = sg.Button('', {
  key: '-LAMP-',
  imageData: LAMP_OFF,
  tooltip: 'Switch on',
  buttonColor: sg.themeBackgroundColor(),
  borderWidth: 0,
});

const window = sg.Window('Lamp', [
  [lamp, sg.Text('The lamp is off.', { key: '-STATE-', size: 15 })],
]);
let isOn = false;

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  isOn = !isOn;
  lamp.update({ imageData: isOn ? LAMP_ON : LAMP_OFF });
  lamp.setTooltip(isOn ? 'Switch off' : 'Switch on');
  window['-STATE-'].update(`The lamp is ${isOn ? 'on' : 'off'}.`);
}

window.close();
