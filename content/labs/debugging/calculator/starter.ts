import * as sg from 'simplegui';

/** An adding machine with a button for each digit. */
export async function calculator(): Promise<void> {
  let total = 0;
  let typed = '';

  const actions: Record<string, () => void> = {
    '+': () => {
      total += Number(typed);
      typed = '';
    },
    Clear: () => {
      total = 0;
      typed = '';
    },
  };

  const buttons = [];
  let digit = 0;
  while (digit <= 9) {
    buttons.push(sg.Button(`${digit}`, { size: 3 }));
    actions[digit] = () => {
      typed += digit;
    };
    digit += 1;
  }

  const window = sg.Window('Calculator', [
    [sg.Text('0', { key: '-DISPLAY-', font: 'Courier 18 bold' })],
    buttons.slice(0, 5),
    buttons.slice(5),
    [sg.Button('+', { size: 3 }), sg.Button('Clear')],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    actions[event]();
    window['-DISPLAY-'].update(typed === '' ? total : typed);
  }
  window.close();
}
