// cases.json holds layouts, what a user did to them, and what `window.read()` gave in FreeSimpleGUI 5.2.0 on Tk 8.6.
// This module turns a case into a program, so that any engine or view can play it.
import { readFileSync } from 'node:fs';
import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';

/** A call as Python would make it: positional arguments, then keywords in snake case. */
interface Arguments {
  args?: unknown[];
  opts?: Record<string, unknown>;
}

interface MethodCall extends Arguments {
  /** The element to call it on. Without one, it is the window's method. */
  key?: unknown;
  method: string;
  /** Its result joins the events, as `['return', result]`. */
  log?: boolean;
}

export interface Case {
  id: string;
  about: string;
  layout: unknown[][];
  window?: Arguments['opts'];
  setup?: MethodCall[];
  on?: { event: unknown; do: MethodCall[] }[];
  actions: FileAction[];
  expect: unknown[][];
}

export const cases: Case[] = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

const literal = (value: unknown) => JSON.stringify(value);
const camelCase = (name: string) => name.replace(/_\w/g, (pair) => pair.slice(1).toUpperCase());

function expression(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(expression).join(', ')}]`;
  if (typeof value !== 'object' || value === null || !('el' in value)) return literal(value);
  return 'rows' in value ? `treeOf(${literal(value.rows)})` : call(`sg.${value.el}`, value as Arguments);
}

function call(callee: string, { args = [], opts }: Arguments) {
  const keywords = Object.entries(opts ?? {}).map(([name, value]) => `${camelCase(name)}: ${expression(value)}`);
  const all = opts ? [...args.map(expression), `{ ${keywords.join(', ')} }`] : args.map(expression);
  return `${callee}(${all.join(', ')})`;
}

function statements(calls: MethodCall[]) {
  const lines = calls.map(({ key, method, log, ...given }) => {
    const made = call(`window${key === undefined ? '' : `.find(${literal(key)})`}.${camelCase(method)}`, given);
    return log ? `record('return', ${made});` : `${made};`;
  });
  return lines.join(' ');
}

/**
 * A program that shows the case's window until it is closed, and then prints one line: what it read, as JSON. It waits
 * until then because an Output element takes what is printed while its window is open.
 */
export function programOf({ id, layout, window, setup = [], on = [] }: Case) {
  const branches = on.map((rule) => `case ${literal(literal(rule.event))}: ${statements(rule.do)} break;`);
  return `import * as sg from 'simplegui';

const entries = [];
const record = (...entry) => entries.push(JSON.parse(JSON.stringify(entry)));
function treeOf(rows) {
  const data = sg.TreeData();
  for (const row of rows) data.insert(...row);
  return data;
}

const window = ${call('sg.Window', { args: [id, layout], opts: window })};
${statements(setup)}
for (let result = await window.read(); result[0] !== sg.WIN_CLOSED; result = await window.read()) {
  record(...result);
  switch (JSON.stringify(result[0])) {
    ${branches.join('\n    ')}
  }
}
window.close();
console.log(JSON.stringify(entries));
`;
}

/** What the program's line should hold. The closing of the window ends the program, and is not part of it. */
export const expectedOf = ({ expect }: Case) => expect.filter(([event]) => event !== null);
