import { check } from 'guilab/check';

const COLOURS =
  'black brown red orange yellow green blue violet grey white'.split(' ');

export const example = check('Example', async ({ call }) => {
  const window = (
    await call('resistorQuiz', ['yellow', 'red', 'violet'])
  ).window();
  for (const answer of ['4', '3', '7']) {
    await window.input().type(answer);
    await window.click('Answer');
  }
});

export default [
  check('Right answers are marked right', async ({ call, random }) => {
    const questions = ['yellow', ...random.shuffle(COLOURS)];
    const app = await call('resistorQuiz', questions);
    const window = app.window();
    for (const [index, colour] of questions.entries()) {
      const digit = COLOURS.indexOf(colour);
      await window.input().fill(index % 2 ? ` ${digit} ` : `${digit}`);
      await window.click('Answer');
      app.expectPrinted('Right', ...(index === 10 ? ['Score: 11 of 11'] : []));
    }
    app.expectFinished();
  }),

  check('Wrong and empty answers are marked wrong', async ({ call }) => {
    const app = await call('resistorQuiz', ['red', 'black', 'blue']);
    const window = app.window();
    await window.input().fill('3');
    await window.click('Answer');
    app.expectPrinted('No, red is 2');
    await window.input().fill('');
    await window.click('Answer');
    app.expectPrinted('No, black is 0');
    await window.close();
    app.expectPrinted('Score: 0 of 3');
    app.expectFinished();
  }),
];
