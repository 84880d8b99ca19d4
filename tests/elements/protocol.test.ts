import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choiceLabels } from '@/sandbox-runtime/check/choices';
import { ancestry, shownNodes, visualRows } from '@/sandbox-runtime/check/screen';
import * as sg from '@/sandbox-runtime/gui';
import { link } from '@/sandbox-runtime/gui/kernel/link';
import { dispatch, flushNodes } from '@/sandbox-runtime/gui/kernel/nodes';
import type { Loose } from '@/sandbox-runtime/gui/keys';
import { STATE } from '@/sandbox-runtime/gui/window/window';
import { parseMessage } from '@/sandbox-runtime/protocol/messages';
import { Scene } from '@/sandbox-runtime/protocol/scene';
import { shownTreeRows } from '@/sandbox-runtime/protocol/tree-rows';
import { EVERY_ELEMENT } from './every-element';

const SEED = 3;

/** Opens the window with every element, and keeps a scene that knows only what was sent on the wire. */
function connect() {
  const scene = new Scene();
  const wires: string[] = [];
  link.host = {
    ...link.host,
    now: () => 0,
    post(wire) {
      wires.push(wire);
      const message = parseMessage(wire);
      expect(message, `The reader refused ${wire}`).not.toBeNull();
      if (message?.type === 'patches') scene.apply(message.patches);
    },
  };
  link.options = { name: 'test', seed: 1 };
  const window: sg.Window = sg.Window('All', new Function('sg', `return ${EVERY_ELEMENT}`)(sg));
  return { scene, wires, window, state: window[STATE] };
}

type Step = (window: sg.Window) => unknown;

const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ' ', '\n', '\r', '"', '<', '1'), maxLength: 8 });
const texts = fc.array(text, { maxLength: 5 });
const number = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.double({ min: -1e6, max: 1e6, noNaN: true }));
const color = fc.constantFrom('red', '#123', 'alice blue', undefined);
const index = fc.integer({ min: -1, max: 7 });

function step<A extends unknown[]>(
  inputs: { [I in keyof A]: fc.Arbitrary<A[I]> },
  run: (window: sg.Window, ...args: A) => unknown,
): fc.Arbitrary<Step> {
  return fc.tuple<A>(...inputs).map((args) =>
    Object.assign((window: sg.Window) => run(window, ...args), {
      toString: () => `${run} with ${fc.stringify(args)}`,
    }),
  );
}

const anyElement = (window: sg.Window, which: number): Loose => {
  const { elements } = window[STATE];
  return elements[which % elements.length];
};

const action = fc.oneof(
  fc.record({ type: fc.constantFrom('click', 'focus', 'activate') }),
  fc.record({ type: fc.constant('input'), text }),
  fc.record({ type: fc.constant('select'), index, column: index, add: fc.boolean(), extend: fc.boolean() }),
  fc.record({ type: fc.constant('slide'), to: number }),
  fc.record({ type: fc.constant('spin'), by: fc.constantFrom(1, -1) }),
  fc.record({ type: fc.constant('expand'), index, open: fc.boolean() }),
);
const INPUTS = ['input', 'combo', 'spin', 'slider', 'listbox', 'table', 'tree', 'tabs', 'notes', 'checkbox', 'milk'];

const anyStep = fc.oneof(
  { weight: 6, arbitrary: step([], flushNodes) },
  {
    weight: 10,
    arbitrary: step([fc.constantFrom(...INPUTS), action], (window, key, what: Loose) =>
      dispatch({ ...what, id: window[key].node.id }),
    ),
  },
  {
    weight: 6,
    arbitrary: step([fc.constantFrom('notes', 'log'), text, color], (window, key, line, textColor) =>
      window[key].print(line, { textColor }),
    ),
  },
  step([fc.constantFrom('notes', 'log'), text, fc.boolean(), color], (window, key, value, append, textColorForValue) =>
    window[key].update(value, { append, textColorForValue }),
  ),
  step([fc.constantFrom('input', 'combo', 'spin', 'menu', 'status', 'second'), text], (window, key, value) =>
    window[key].update(value),
  ),
  step([fc.constantFrom('listbox', 'combo', 'spin', 'menu'), texts], (window, key, values) =>
    window[key].update({ values }),
  ),
  step([fc.constantFrom('slider', 'bar'), number], (window, key, value) => window[key].update(value)),
  step([number, number], (window, from, to) => window['slider'].update({ range: [from, to] })),
  step([fc.array(texts, { maxLength: 4 }), number, color], (window, values, row, background) =>
    window['table'].update({ values, rowColors: [[row, background]] }),
  ),
  step([text], (window, words) => window['tree'].update({ key: 'pear', text: words })),
  step([number], (window, row) => window['listbox'].update({ scrollToIndex: row })),
  step([fc.nat(), fc.boolean()], (window, which, visible) => {
    const element = anyElement(window, which);
    if ('update' in element) element.update({ visible });
  }),
  step([fc.nat(), text], (window, which, tooltip) => anyElement(window, which).setTooltip(tooltip)),
  step([text], (window, words) => window.extendLayout(window['second'], [[sg.Radio(words, 'drink', true)]])),
  step([text], (window, words) => window.extendLayout(window, [[sg.Text(words)]])),
  step([text], (window, words) => window['tabs'].addTab(sg.Tab(words, [[sg.Input()]]))),
);

test('whatever is updated and whenever it is sent, the patches rebuild the state of the library', () => {
  const property = fc.property(fc.array(anyStep, { maxLength: 40, size: 'max' }), (steps) => {
    const { scene, window, state } = connect();
    try {
      for (const run of steps) run(window);
      flushNodes();
      const nodes = [state.node, ...state.elements.map(({ node }) => node)];
      const model = nodes.map(({ id, kind, props }) => [id, { id, kind, props: JSON.parse(JSON.stringify(props)) }]);
      expect(Object.fromEntries(scene.nodes)).toEqual(Object.fromEntries(model));
    } finally {
      window.close();
      flushNodes();
    }
    expect(scene.nodes.size).toBe(0);
  });
  fc.assert(property, { seed: SEED, numRuns: 120 });
});

test('a line printed to a long log is sent alone', () => {
  const { wires, window } = connect();
  window['log'].print('x'.repeat(10_000));
  flushNodes();
  window['log'].print('one more');
  flushNodes();
  expect(wires.at(-1)).toContain('one more');
  expect(wires.at(-1)).not.toContain('xx');
  window.close();
  flushNodes();
});

test('the reader never throws, and what it lets through cannot break a scene or a checker', () => {
  const { wires, window } = connect();
  flushNodes();
  window['log'].print('a', { textColor: 'red' });
  window['table'].update({ selectRows: [1] });
  flushNodes();
  window.close();
  const [opening = '', change = ''] = wires;

  /** Each object or array in a message, with each of its keys. */
  const slotsOf = (value: Loose): [Loose, string][] =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key): [Loose, string][] => [[value, key], ...slotsOf(value[key])])
      : [];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.integer({ min: -2, max: 1e9 }),
    fc.constantFrom('window', 'append', 'remove', '__proto__', JSON.parse('{"__proto__":{"polluted":true}}')),
  );
  const damaged = fc
    .tuple(fc.constantFrom(opening, change), fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 2 }))
    .map(([wire, edits]) => {
      const message = JSON.parse(wire);
      const slots = slotsOf(message);
      for (const [which, value] of edits) {
        const [holder, key] = slots[which % slots.length]!;
        holder[key] = value;
      }
      return JSON.stringify(message);
    });
  const cutShort = fc.nat(opening.length - 1).map((length) => opening.slice(0, length));
  const seen = { accepted: 0, refused: 0 };

  const property = fc.property(
    fc.oneof({ weight: 6, arbitrary: damaged }, cutShort, fc.json(), fc.anything()),
    (wire) => {
      const message = parseMessage(wire);
      seen[message ? 'accepted' : 'refused']++;
      if (message?.type !== 'patches') return;
      const scene = new Scene();
      scene.apply([...JSON.parse(opening).patches, ...message.patches]);
      for (const node of scene.nodes.values()) {
        expect(Object.getPrototypeOf(node.props)).toBe(Object.prototype);
        expect(choiceLabels(scene, node).every((label) => label === undefined || typeof label === 'string')).toBe(true);
        expect(shownTreeRows(node.props).length).toBeLessThanOrEqual(node.props.depths?.length ?? 0);
      }
      for (const root of scene.windows()) {
        const reachable = ancestry(scene, root);
        expect(
          [...shownNodes(scene, root), ...visualRows(scene, root).flat()].every((node) => reachable.has(node)),
        ).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1000 });
  expect(seen.accepted).toBeGreaterThan(30);
  expect(seen.refused).toBeGreaterThan(300);
  expect('polluted' in {}).toBe(false);
});
