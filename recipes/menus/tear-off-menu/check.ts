import { check } from 'guilab/check';

export default [
  check('The menu can be torn off, and types symbols', async (tools) => {
    const window = (await tools.run()).window();
    tools.expectEqual('tearoff', window.find('menu').looks.tearOff, true);
    await window.menuBar().choose('Symbols', 'π');
    await window.input().type('r');
    await window.menuBar().choose('Symbols', '²');
    window.input().expectText('area = πr²');
    window.input().expectFocused();
  }),
];
