import { check } from 'guilab/check';

export default [
  check('Each control reports its own kind of value', async ({ run }) => {
    const window = (await run()).window();
    const status = window.statusBar();
    await window.combo().select('Fig');
    status.expectText('-COMBO-: "Fig"');
    await window.optionMenu().select('Plum');
    status.expectText('-OPTION-: "Plum"');
    await window.spin().spin(1);
    status.expectText('-SPIN-: 2');
    await window.radio('That').click();
    status.expectText('-THAT-: true');
    await window.slider().slide(9);
    status.expectText('-SLIDER-: 9');
    window.progressBar().expectPosition(9);
    await window.tabGroup().select('Type');
    await window.input().type('2');
    status.expectText('-INPUT-: "2"');
    await window.click('OK');
    status.expectText('OK: no value');
  }),

  check('The three lists name Fig in their own ways', async ({ run }) => {
    const window = (await run()).window();
    await window.tabGroup().select('List');
    await window.listbox().select('Fig');
    window.expectText('-LISTBOX-: ["Fig"]');
    await window.table().select('Fig');
    window.expectText('-TABLE-: [1]');
    await window.tree().select('Fig');
    window.expectText('-TREE-: ["fig"]');
  }),

  check('The graph and the menus answer too', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.tabGroup().select('Draw');
    await window.graph().clickAt([40, 90]);
    window.expectText('-GRAPH-: [40,90]');
    await window.buttonMenu().choose('Two');
    window.expectText('-MORE-: "Two"');
    await window.menuBar().choose('File', 'Exit');
    app.expectFinished();
  }),
];
