import * as sg from 'simplegui';

async function play(highest: number): Promise<void> {
  const secret = 1 + Math.floor(Math.random() * highest);
  const guesses: number[] = [];
  let lives = 7;

  const window = sg.Window('Guess', [
    [sg.Text(`From 1 to ${highest}`), sg.Input({ key: '-GUESS-', size: 6 })],
    [sg.Text('Seven lives.', { key: '-CLUE-', size: 24 })],
    [sg.Button('Guess', { bindReturnKey: true }), sg.Button('Peek')],
  ]);

  while (lives > 0 && !guesses.includes(secret)) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    if (event === 'Peek') {
      sg.showDebuggerWindow();
      continue;
    }
    const guess = Number(values['-GUESS-']);
    guesses.push(guess);
    lives -= 1;
    const clue = guess < secret ? 'Higher' : 'Lower';
    window['-CLUE-'].update(`${clue}. Lives: ${lives}`);
  }

  window.close();
  console.log(guesses.includes(secret) ? 'You won.' : `It was ${secret}.`);
}

await play(100);
