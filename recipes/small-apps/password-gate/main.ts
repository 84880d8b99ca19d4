import * as sg from 'simplegui';
import { sha256 } from './sha256';

const SALT = 'k3Jq9x';
const ROUNDS = 50;
const STORED =
  '2a6edacdbf2e56e0980e827a3192053e3c3769047fa83d21ff95798d4b106c4c';

function fingerprint(password: string): string {
  let hash = SALT + password;
  for (let round = 0; round < ROUNDS; round++) hash = sha256(hash);
  return hash;
}

async function signIn(): Promise<boolean> {
  const window = sg.Window('Sign in', [
    [
      sg.Text('Password'),
      sg.Input({ key: '-PASSWORD-', passwordChar: '*', size: 18 }),
    ],
    [sg.Text('', { key: '-MESSAGE-' }), sg.Push(), sg.OK()],
  ]);

  let accepted = false;
  for (let triesLeft = 2; triesLeft >= 0 && !accepted; triesLeft--) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    accepted = fingerprint(values['-PASSWORD-']) === STORED;
    window['-PASSWORD-'].update('');
    window['-MESSAGE-'].update(`Wrong. Tries left: ${triesLeft}`);
  }
  window.close();
  return accepted;
}

if (await signIn()) await sg.popup('The cave opens.');
else console.log('The door stays shut.');
