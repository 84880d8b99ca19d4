import { check, docComment, fileHeader } from 'guilab/check';
import { waysOut } from '../ways-out';

export const example = check('Example', async ({ call }) => {
  const window = (await call('multiSlider', 4)).window();
  await window.slider(0).slide(2);
  await window.slider(0).slide(3);
  await window.slider(2).slide(8);
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('multiSlider'),

  check(
    'By default there are four sliders, with Exit below',
    async ({ call }) => {
      const window = (await call('multiSlider')).window();
      window.expectRow(1, 'slider', 4);
      window.expectRow(2, 'button', ['Exit']);
    },
  ),

  check(
    'There are count sliders, each from 1 to 10',
    async ({ call, random, expect }) => {
      for (const count of [1, random.int(5, 8)]) {
        const window = (await call('multiSlider', count)).window();
        window.expectRow(1, 'slider', count);
        for (const { name, range } of window.all('slider')) {
          const [min, max] = range;
          expect(
            min === 1 && max === 10,
            `${name} to go from 1 to 10`,
            `it goes from ${min} to ${max}`,
          );
        }
      }
    },
  ),

  check(
    'Each move prints the slider and its new value',
    async ({ call, random }) => {
      const count = random.int(11, 12);
      const app = await call('multiSlider', count);
      app.expectNothingPrinted();

      const move = async (index: number, wanted: number): Promise<void> => {
        const slider = app.window().slider(index);
        const to = wanted === slider.position ? (wanted % 10) + 1 : wanted;
        await slider.slide(to);
        await app.waitForOutput();
        app.expectPrinted(`Slider${index} moved to ${to}.0`);
      };
      for (const to of [2, 10, 1]) await move(0, to);
      for (const index of random.shuffle([...Array(count).keys()]))
        await move(index, random.int(1, 10));

      await app.wait(2000);
      await app.window().click('Exit');
      app.expectNothingPrinted();
      app.expectFinished();
    },
  ),

  ...waysOut(({ call }) => call('multiSlider', 2)),
];
