import * as sg from 'simplegui';

const LIMIT = 50_000;
const BATCH = 2_000;

const window = sg.Window('Prime counter', [
  [sg.Text('Ready', { key: '-STATUS-', size: 30 })],
  [sg.Button('Count primes'), sg.Button('Still there?')],
]);

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) {
    if (n % divisor === 0) return false;
  }
  return true;
}

async function countPrimes(): Promise<number> {
  let count = 0;
  for (let n = 2; n <= LIMIT && !window.isClosed(); n++) {
    if (isPrime(n)) count += 1;
    if (n % BATCH === 0) {
      window.writeEventValue('-PROGRESS-', n);
      await sg.sleep(100);
    }
  }
  return count;
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Count primes') {
    window['Count primes'].update({ disabled: true });
    window.performLongOperation(countPrimes, '-DONE-');
  } else if (event === '-PROGRESS-') {
    window['-STATUS-'].update(`Tried up to ${values[event]}`);
  } else if (event === '-DONE-') {
    window['-STATUS-'].update(`Found ${values[event]} primes`);
    window['Count primes'].update({ disabled: false });
  } else {
    console.log('Yes, still here.');
  }
}

window.close();
