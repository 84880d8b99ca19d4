import { expect, test } from 'vitest';
import { checkerOf, feedback, grade } from '../support/checkers';
import { eventLoop } from '../windows/event-loop';
import { EVERY_ELEMENT } from './every-element';

const PROGRAM = eventLoop(EVERY_ELEMENT);

async function expectToPass(program: string, body: string) {
  const { checks } = await grade(program, checkerOf(`const app = await run(); const window = app.window(); ${body}`));
  expect(checks.map(({ passed, message }) => passed || message)).toEqual([true]);
}

test('a checker finds every control by its label, and drives it', async () => {
  await expectToPass(
    PROGRAM,
    `window.input('Name').expectFocused();
    await window.checkbox('Ticked').click();
    window.checkbox('Ticked').expectChecked(false);
    await window.radio('Milk').click();
    window.radio('Tea').expectChecked(false);
    await window.combo('Pet').fill('newt');
    window.combo('Pet').expectSelected('newt');
    await window.optionMenu('Way').select('south');
    window.optionMenu('Way').expectText('south');
    await window.spin('Count').spin(1);
    window.spin('Count').expectText('3');
    await window.slider('Volume').press('End');
    window.slider('Volume').expectPosition(100);
    window.progressBar('Done').expectPosition(0);
    await window.listbox('Fruit').select('fig');
    window.listbox('Fruit').expectSelected('fig');
    await window.multiline('Notes').type('!');
    window.multiline('Notes').expectText(/lines!$/);
    window.expectText('Ready');

    const table = window.table('Planets');
    table.expectHeadings(['Planet', 'Moons', 'Year']);
    table.expectRow(2, ['Earth', 1, /^36/]);
    await table.selectRow(1, { column: 'Year' });
    await table.selectRow(3, { extend: true });
    table.expectSelected('Venus', 'Earth', 'Mars');
    await table.clickHeading('Moons');
    app.expectPrinted(...['[1,2]', '[3,0]', '[-1,1]'].map((cell) => '["table","+CLICKED+",' + cell + ']'));

    const tree = window.tree('Food');
    await tree.expand('Fruit', false);
    expectEqual('the nodes', [tree.shownItems, tree.children('Fruit')], [['Fruit', 'Nuts', 'Pecan'], ['Apple', 'Pear']]);
    await tree.select('Pear');
    expectEqual('the nodes', tree.shownItems.length, 5);

    await window.tabGroup().select('More');
    expectEqual('the table', table.visible, false);
    await window.button('Hold').hold(160);
    await app.wait(1000);
    expectEqual('the presses', app.takePrinted().length, 11);`,
  );
});

test('a double click confirms a choice where bindReturnKey asks for that', async () => {
  const layout = `[[sg.Listbox(['a'], { key: 'list', bindReturnKey: true }), sg.Table([[1]], { key: 'table', bindReturnKey: true })]]`;
  await expectToPass(
    eventLoop(layout),
    `await window.listbox().select('a');
    await window.listbox().doubleClick('a');
    await window.table().doubleClickRow(0);
    app.expectPrinted('"list"', '"table"');`,
  );
});

test('the cells of a grid flow round spans, and a row added later joins them', async () => {
  const layout = `[[sg.Grid([
    [sg.GridCell(sg.Text('a'), { rowSpan: 3 }), sg.GridCell(sg.Text('b'), { columnSpan: 2 })],
    [sg.Text('c'), sg.GridCell(sg.Text('d'), { sticky: 'E' })],
  ], { key: 'grid' })]]`;
  await expectToPass(
    eventLoop(layout, { setup: `window.extendLayout(window['grid'], [[sg.GridCell(sg.Text('e'), { sticky: '' })]]);` }),
    `const places = window.find('grid').looks.places.map((row) => row.map((place) => place.column + place.sticky));
    expectEqual('the places', places, [['0w', '1w'], ['1w', '2e'], ['1']]);
    window.expectText('e');`,
  );
});

test.each([
  ["window.radio('Milk').expectChecked()", 'expected the radio button "Milk" to be chosen, but it is not.'],
  ["window.checkbox('Ticked').expectChecked(false)", 'expected the checkbox "Ticked" not to be ticked, but it is.'],
  ['window.listbox().expectSelected()', 'expected nothing to be chosen in the listbox "Fruit", but "pear" is.'],
  ['window.slider().expectPosition(5)', 'expected the slider "Volume" to stand at 5, but it is at 30.'],
  [
    'window.spin().expectFocused()',
    'expected the keyboard to be in the spinner "Count", but it is in the input "Name".',
  ],
  ["await window.combo('Size').type('x')", 'expected to type into the combo box "Size", but it cannot be edited.'],
  ["await window.tabGroup().select('Locked')", 'expected to open the tab "Locked", but it is disabled.'],
  ['window.table().expectRows(2)', 'expected the table "Planets" to have 2 rows, but it has 5 rows.'],
  ['await window.table().selectRow(5)', 'expected the table "Planets" to have a row 6, but it has 5 rows.'],
  [
    "window.table().expectRow(0, ['Mercury', 1, 88])",
    'expected row 1 of the table "Planets" to be ["Mercury", "1", "88"], but it is ["Mercury", "0", "88"].',
  ],
  [
    "await window.table().clickHeading('Mass')",
    'expected the table "Planets" to have a column headed "Mass", but it has "Planet", "Moons" and "Year".',
  ],
  ["await window.tree().expand('Pear')", 'expected "Pear" to have nodes under it, but it has none.'],
])('%s says what is wrong', async (body, message) => {
  expect(await feedback(PROGRAM, body)).toBe(`After starting the program, ${message}`);
});
