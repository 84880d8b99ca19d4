import * as sg from 'simplegui';

interface Part {
  name: string;
  grams?: number;
  parts?: Part[];
}

const wheel = [
  { name: 'Rim', grams: 450 },
  { name: 'Tyre', grams: 300 },
];
const bicycle: Part = {
  name: 'Bicycle',
  parts: [
    { name: 'Frame', grams: 1800 },
    { name: 'Front wheel', parts: wheel },
    { name: 'Back wheel', parts: wheel },
  ],
};

function weight({ grams = 0, parts = [] }: Part): number {
  return parts.reduce((sum, part) => sum + weight(part), grams);
}

const data = sg.TreeData();

function add(part: Part, parentKey: string): void {
  const key = `${parentKey}/${part.name}`;
  data.insert(parentKey, key, part.name, [weight(part)]);
  for (const inner of part.parts ?? []) add(inner, key);
}
add(bicycle, '');

const tree = sg.Tree(data, {
  key: '-PARTS-',
  headings: ['Grams'],
  col0Heading: 'Part',
  col0Width: 20,
  numRows: 6,
  showExpanded: true,
  enableEvents: true,
});
const window = sg.Window('Parts list', [[tree]]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(...values['-PARTS-']);
}

window.close();
