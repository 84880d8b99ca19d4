import type { TextRun } from '../../protocol/controls';
import type { ViewNode } from '../kernel/nodes';
import { warn } from '../kernel/problems';
import type { RunLook } from './printing';

/** How many characters are kept when text is added. What the user can edit is far likelier to matter. */
const MOST_CHARACTERS = { log: 200_000, editable: 2_000_000 };
const MOST_RUNS = 4_000;
/** How much is left after a trim. The slack keeps trims, which send everything again, rare. */
const KEPT = 0.75;

const hasLook = (look: RunLook): boolean => Object.values(look).some((part) => part !== undefined);

/** The runs of a text in which the characters from `start` to `end` were replaced by `length` others. */
function spliceRuns(runs: TextRun[], start: number, end: number, length: number): TextRun[] {
  const shift = length - (end - start);
  return runs
    .map((run) => ({
      ...run,
      from: run.from < start ? run.from : Math.max(run.from, end) + shift,
      to: run.to > end ? run.to + shift : Math.min(run.to, start),
    }))
    .filter(({ from, to }) => from < to);
}

/** @internal The text of a Multiline or an Output, with the stretches that have colours of their own. */
export class StyledText {
  constructor(private readonly node: ViewNode) {}

  get text(): string {
    return this.node.props.value ?? '';
  }

  replace(text: string, look: RunLook = {}): void {
    this.node.set({ value: '', runs: null });
    this.add(text, look);
  }

  /** The oldest lines go once there are too many, so that a program can print for days. */
  append(text: string, look: RunLook = {}): void {
    this.add(text, look);
    const { runs = [], log } = this.node.props;
    const most = log ? MOST_CHARACTERS.log : MOST_CHARACTERS.editable;
    if (this.text.length > most) this.dropBefore(this.text.length - most * KEPT);
    else if (runs.length > MOST_RUNS && log) this.dropBefore(runs.at(-MOST_RUNS * KEPT)?.from ?? 0);
    else if (runs.length > MOST_RUNS) this.node.set({ runs: runs.slice(-MOST_RUNS * KEPT) });
  }

  /** Takes the user's edit. Colours stay with the words that had them. */
  edit(text: string): void {
    const { text: old } = this;
    const { runs } = this.node.props;
    this.node.set({ value: text });
    if (!runs) return;
    const shortest = Math.min(old.length, text.length);
    let start = 0;
    let tail = 0;
    while (start < shortest && old[start] === text[start]) start++;
    while (start + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.node.set({ runs: spliceRuns(runs, start, old.length - tail, text.length - tail - start) });
  }

  private add(given: string, look: RunLook): void {
    // A text box in a browser knows one kind of line break, and the runs count characters as it does.
    const text = given.replace(/\r\n?/g, '\n');
    const from = this.text.length;
    this.node.appendText(text);
    if (text === '' || !hasLook(look)) return;
    if (!this.node.props.log && (look.font || look.justify)) {
      warn('Text that the user can edit has one font and one justification, so only the colours were changed.', {
        hint: 'To mix fonts, give the Multiline the option writeOnly: true.',
      });
    }
    this.node.append('runs', { ...look, from, to: from + text.length });
  }

  private dropBefore(index: number): void {
    const lineStart = this.text.indexOf('\n', index) + 1;
    const cut = lineStart > 0 && lineStart < this.text.length ? lineStart : index;
    this.node.set({ value: this.text.slice(cut), runs: spliceRuns(this.node.props.runs ?? [], 0, cut, 0) });
  }
}
