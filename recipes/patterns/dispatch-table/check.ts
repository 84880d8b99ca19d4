import { check } from 'guilab/check';

export default [
  check('Each button calls its own function', async ({ run }) => {
    const window = (await run()).window();
    for (const [button, result] of [
      ['Shout', 'STRESSED'],
      ['Reverse', 'DESSERTS'],
      ['Whisper', 'desserts'],
    ]) {
      await window.click(button);
      window.input().expectText(result);
    }
  }),
];
