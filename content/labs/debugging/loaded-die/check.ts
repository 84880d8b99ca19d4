import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const window = (await call('rollDie', 6)).window();
  for (let roll = 0; roll < 4; roll++) await window.click('Roll');
});

export default [
  check('It shows the number that it prints', async ({ call }) => {
    const app = await call('rollDie', 20);
    for (let roll = 0; roll < 10; roll++) {
      await app.window().click('Roll');
      app.expectPrinted(`Rolled ${app.window().text().text}`);
    }
    await app.window().close();
    app.expectFinished();
  }),

  check(
    'Every side comes up, and nothing else',
    async ({ call, random, expect }) => {
      const sides = random.int(3, 4);
      const window = (await call('rollDie', sides)).window();
      // A fair die misses a side in this many rolls less than once in a billion.
      const rolls = [];
      while (rolls.length < 80) {
        await window.click('Roll');
        rolls.push(window.text().text);
      }
      const seen = [...new Set(rolls)].sort().join(', ');
      const wanted = ['1', '2', '3', '4'].slice(0, sides).join(', ');
      expect(
        seen === wanted,
        `80 rolls to give ${wanted}`,
        `they gave only ${seen}`,
      );
    },
  ),
];
