import { type App, check, docComment, fileHeader } from 'guilab/check';
import { expectReturned, waysToLeave } from '../leaving';

function expectAdvice(app: App, advice: string): void {
  app.window().expectText(advice);
  app
    .window()
    .button('Create')
    .expectEnabled(advice === 'Ready');
}

async function typeTwice(app: App, password: string): Promise<void> {
  await app.window().input('Password').type(password);
  await app.window().input('Again').type(password);
}

export const example = check('Example', async ({ call }) => {
  const app = await call('choosePassword', 8);
  await app.window().input('Password').type('blue ');
  await app.window().input('Password').type('kettle');
  await app.window().input('Again').type('blue kettle');
});

export default [
  fileHeader(),
  docComment('choosePassword'),

  check(
    'It opens with hidden boxes, advice, and Create disabled',
    async ({ call, expect }) => {
      const app = await call('choosePassword');
      for (const label of ['Password', 'Again']) {
        const { mask } = app.window().input(label).looks;
        expect(
          mask,
          `${label} to hide what is typed`,
          'it has no passwordChar',
        );
      }
      expectAdvice(app, '8 more to go');
    },
  ),

  check('The advice follows each keystroke', async ({ call, random }) => {
    const length = random.int(3, 6);
    const app = await call('choosePassword', length);
    for (let missing = length; missing > 0; missing--) {
      expectAdvice(app, `${missing} more to go`);
      await app.window().input('Password').type('k');
    }
    expectAdvice(app, 'The two do not match');
    await app.window().input('Again').type('K'.repeat(length));
    expectAdvice(app, 'The two do not match');
    await app.window().input('Again').fill('k'.repeat(length));
    expectAdvice(app, 'Ready');
  }),

  check('Spoiling a good password disables Create again', async ({ call }) => {
    const app = await call('choosePassword', 4);
    await typeTwice(app, 'lamp');
    await app.window().input('Password').type('s');
    expectAdvice(app, 'The two do not match');
    for (const label of ['Password', 'Password', 'Again']) {
      await app.window().input(label).press('Backspace');
    }
    expectAdvice(app, '1 more to go');
  }),

  check('Create returns the password', async (tools) => {
    const password = `${tools.random.word()} 42`;
    const app = await tools.call('choosePassword', 4);
    await typeTwice(app, password);
    await app.window().click('Create');
    expectReturned(tools, app, password);
  }),

  check(
    'Cancel and the X return null, even when it is ready',
    async (tools) => {
      for (const leave of waysToLeave('Cancel')) {
        const app = await tools.call('choosePassword', 4);
        await typeTwice(app, 'lamp');
        await leave(app);
        expectReturned(tools, app, null);
      }
    },
  ),
];
