import { check } from 'guilab/check';

// Pictures a recipe that has no example of its own, and shows that a program
// in a page's text starts.
export const example = check('The program starts', async ({ run }) => {
  await run();
});

export default [example];
