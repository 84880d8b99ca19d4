import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ActionLog } from '@/app/workbench/run/action-log';
import { OutputLog } from '@/app/workbench/run/output-log';
import { parseActions } from '@/sandbox-runtime/check/actions-file/format';
import { ActionRecorder } from '@/sandbox-runtime/check/actions-file/record';
import { Scene } from '@/sandbox-runtime/protocol/scene';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ['many lines', (log: OutputLog, n: number) => log.append('out', `${n}\n`)],
  ['one endless line', (log: OutputLog, n: number) => log.append('out', `${'x'.repeat(100)}${n}`)],
  ['alternating streams', (log: OutputLog, n: number) => log.append(n % 2 ? 'out' : 'err', `${n}`)],
])('a flood of %s is shown twice, bounded, with its end', (_, print) => {
  const log = new OutputLog();
  const shown = vi.fn();
  log.printed.subscribe(shown);
  for (let n = 0; n <= 20_000; n++) print(log, n);
  vi.runAllTimers();
  const { chunks, trimmed } = log.printed.get();
  const text = chunks.map((chunk) => chunk.text).join('');
  expect([shown.mock.calls.length, trimmed, text.trimEnd().slice(-5)]).toEqual([2, true, '20000']);
  expect(text.length).toBeLessThanOrEqual(50_000);
  expect(text.split('\n').length).toBeLessThanOrEqual(1_001);
  expect(chunks.length).toBeLessThanOrEqual(500);
});

test('pauses are written down only while the program has a timer', () => {
  const log = new ActionLog();
  const idle = (timers: boolean) =>
    log.hear({ type: 'message', message: { type: 'idle', seen: 1, reading: true, timers } });
  idle(false);
  vi.advanceTimersByTime(5_000);
  log.hear({ type: 'acted', recorded: { actions: [{ click: 'Start' }] } });
  idle(true);
  vi.advanceTimersByTime(300);
  log.hear({
    type: 'acted',
    recorded: {
      actions: [
        { type: 'a', text: 'x' },
        { type: 'a', text: 'y' },
      ],
    },
  });
  vi.advanceTimersByTime(200);
  expect(parseActions(log.toFile())).toEqual([
    { click: 'Start' },
    { wait: 300 },
    { type: 'a', text: 'xy' },
    { wait: 200 },
  ]);
});

test('typing ahead of a slow program, and clicks on a graph, are recorded as they would be played', () => {
  const scene = new Scene();
  scene.apply([
    { op: 'create', id: 1, kind: 'input', props: { key: '"-IN-"', value: '' } },
    { op: 'create', id: 2, kind: 'graph', props: { key: '"-G-"', coordinates: { origin: [0, 200], scale: [2, -2] } } },
  ]);
  const recorder = new ActionRecorder(scene);
  const typed = (text: string) => ({ actions: [{ type: '-IN-', text }] });
  expect(recorder.record({ type: 'input', id: 1, text: 'a' }, 2)).toEqual(typed('a'));
  expect(recorder.record({ type: 'input', id: 1, text: 'ab' }, 3)).toEqual(typed('b'));
  // The program has answered, and has left the field empty.
  recorder.answered(3);
  expect(recorder.record({ type: 'input', id: 1, text: 'c' }, 4)).toEqual(typed('c'));
  expect(recorder.record({ type: 'pointer', id: 2, phase: 'down', at: [20, 50], button: 1 }, 5)).toEqual({
    actions: [{ click: '-G-', at: [10, 75] }],
  });
  expect(recorder.record({ type: 'pointer', id: 2, phase: 'drag', at: [21, 50] }, 6)).toEqual({ leftOut: 'dragging' });
});
