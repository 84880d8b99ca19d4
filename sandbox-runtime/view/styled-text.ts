import type { TextRun } from '../protocol/controls';
import { html } from './dom';
import { applyLook } from './look';

/** Keeps an element showing a text and its runs. When the text has only grown, only the addition is drawn. */
export class StyledText {
  #text = '';
  #runs: TextRun[] = [];

  /** With `colorsOnly`, every character stays where a plain text box would put it. */
  constructor(
    private readonly target: HTMLElement,
    private readonly colorsOnly = false,
  ) {}

  show(text: string, runs: TextRun[]): void {
    const hasGrown =
      text.startsWith(this.#text) &&
      this.#runs.every((run, index) => run === runs[index]) &&
      (runs[this.#runs.length]?.from ?? Infinity) >= this.#text.length;
    let at = hasGrown ? this.#text.length : 0;
    const addition = new DocumentFragment();
    for (const run of runs.slice(hasGrown ? this.#runs.length : 0)) {
      if (run.from > at) addition.append(text.slice(at, run.from));
      addition.append(this.#drawRun(text.slice(Math.max(at, run.from), run.to), run));
      at = Math.max(at, run.to);
    }
    if (at < text.length) addition.append(text.slice(at));
    if (hasGrown) this.target.append(addition);
    else this.target.replaceChildren(addition);
    this.#text = text;
    this.#runs = runs;
  }

  #drawRun(text: string, { color, background, font, justify }: TextRun): HTMLElement {
    const span = html('span', {}, text);
    applyLook(span, { color, background, font: this.colorsOnly ? undefined : font });
    if (!justify || this.colorsOnly) return span;
    const block = html('div', {}, span);
    block.style.textAlign = justify;
    return block;
  }
}
