import { check, type WindowHandle } from 'guilab/check';

async function typeAt(
  window: WindowHandle,
  x: number,
  y: number,
  text: string,
) {
  await window.graph().clickAt([x, y]);
  await window.input().type(text);
}

export const example = check('Naming the islands', async ({ run }) => {
  const window = (await run()).window();
  await typeAt(window, 30, 62, 'Long Sands\n');
  await typeAt(window, 112, 70, 'Gull Rock\n');
  await typeAt(window, 66, 32, 'South Bay');
});

export default [
  check('Enter leaves the text where the click was', async (tools) => {
    const window = (await tools.run()).window();
    await typeAt(window, 30, 60, 'Long Sands\n');
    const { text, center } = window.graph().figure('text');
    tools.expectEqual('the label', text, 'Long Sands');
    tools.expectEqual('its place', center, [30, 60]);
    tools.expect(!window.has('input'), 'the box to go', 'it is still there');
  }),

  check('Escape and an empty box leave nothing', async ({ run }) => {
    const window = (await run()).window();
    await typeAt(window, 30, 60, 'Oops');
    await window.press('Escape');
    await typeAt(window, 30, 60, '\n');
    window.graph().expectFigures('text', 0);
  }),

  check('Undo takes back the latest label', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    await window.click('Undo');
    await typeAt(window, 30, 60, 'First');
    await typeAt(window, 90, 20, 'Second\n');
    await window.click('Undo');
    expectEqual('the labels', window.graph().texts, ['First']);
  }),

  check('The X works while the box is open', async ({ run }) => {
    const app = await run();
    await typeAt(app.window(), 30, 60, 'Half');
    await app.window().close();
    app.expectFinished();
  }),
];
