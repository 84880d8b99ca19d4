import * as sg from 'simplegui';

async function countdown(): Promise<void> {
  for (let n = 3; n > 0; n--) {
    console.log(n);
    await sg.sleep(600);
  }
  console.log('Lift-off');
}

function squares(): void {
  console.log([1, 2, 3, 4, 5].map((n) => n * n).join(' '));
}

function faulty(): void {
  throw new Error('This job always fails.');
}

export const JOBS: Record<string, () => unknown> = {
  Countdown: countdown,
  Squares: squares,
  'Faulty job': faulty,
};
