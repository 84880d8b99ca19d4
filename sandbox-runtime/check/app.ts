import type { Disk } from '../protocol/program';
import { shownWindows } from './screen';
import type { Session } from './session';
import type { Story } from './story';
import { WindowHandle } from './window';
import { counted, matches, quote, quoteAll, type TextMatch } from './wording';

function toLines(text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => line.trimEnd());
}

/** One run of the student's program, in a fresh sandbox. */
export class App {
  /** @internal How much of the output has been looked at. */
  private taken = 0;

  /** @internal */
  constructor(
    /** @internal */
    readonly story: Story,
    /** @internal */
    readonly session: Session,
    /** @internal "multiButton", or "the program". */
    private readonly subject: string,
  ) {}

  /** The open windows, oldest first. */
  windows(): WindowHandle[] {
    return shownWindows(this.session.scene).map((node) => new WindowHandle(this.story, this.session, node));
  }

  /** The window with this title, or else the newest one, which may be a popup. */
  window(title?: TextMatch): WindowHandle {
    const open = this.windows();
    const found = open.findLast((window) => title === undefined || matches(window.title, title));
    if (found) return found;
    const ended = this.session.state.is === 'waiting' ? '' : `${this.subject} has ended and `;
    return this.story.fail(
      title === undefined ? 'a window' : `a window titled ${quote(title)}`,
      open.length > 0 ? `there is only ${quoteAll(open.map((window) => window.title))}` : `${ended}no window is open`,
    );
  }

  /** Every line printed so far. */
  get output(): string[] {
    return toLines(this.session.printed.out);
  }

  /** The lines printed since the last `takePrinted` or `expectPrinted`. */
  takePrinted(): string[] {
    const fresh = this.session.printed.out.slice(this.taken);
    this.taken += fresh.length;
    return toLines(fresh);
  }

  /** Expects exactly these lines, and no others, since the last look at the output. */
  expectPrinted(...wanted: TextMatch[]): void {
    const lines = this.takePrinted();
    if (lines.length === wanted.length && lines.every((line, index) => matches(line, wanted[index] ?? ''))) return;
    const describe = (texts: TextMatch[]): string =>
      texts.length > 1 ? `${counted(texts.length, 'line')}, ${quoteAll(texts)}` : quoteAll(texts);
    this.story.fail(`${describe(wanted)} to be printed`, `the program printed ${describe(lines)}`);
  }

  expectNothingPrinted(): void {
    this.expectPrinted();
  }

  /** Whether the function, or the program's top level, has returned. */
  get finished(): boolean {
    return this.session.returned !== undefined;
  }

  /** What the function returned, as far as JSON can carry it. */
  get result(): unknown {
    const json = this.session.returned?.json;
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** Expects the function, or the program, to have returned with all its windows closed. */
  expectFinished(): void {
    const open = this.session.scene.windows().length > 0;
    if (!this.finished) {
      this.story.fail(
        `${this.subject} to finish`,
        open ? 'it is still running, with a window open' : 'it is still running',
      );
    }
    if (open)
      this.story.fail('the window to be closed', `${this.subject} finished and left it open: call window.close()`);
  }

  /** Expects the function, or the program, not to have returned yet. */
  expectRunning(): void {
    if (this.finished) this.story.fail(`${this.subject} to keep running`, 'it has finished');
  }

  /** Lets time pass. The clock is virtual, so an hour costs nothing but the program's own work. */
  async wait(ms: number): Promise<void> {
    const time = ms >= 1000 ? counted(ms / 1000, 'second') : `${ms} ms`;
    await this.story.perform(this.session, `waiting ${time}`, undefined, () =>
      this.session.send({ type: 'advance', ms }),
    );
  }

  /**
   * If nothing has been printed since the last look, lets a moment pass. A program that polls with `timeout` answers
   * a little late, and a person would not mind.
   */
  async waitForOutput(ms = 1000): Promise<void> {
    if (this.session.printed.out.length > this.taken) return;
    await this.session.send({ type: 'advance', ms });
    this.story.expectAlive(this.session);
  }

  /** What the program last copied with `clipboardSet`. */
  get clipboard(): string {
    return this.session.clipboard;
  }

  /** The program's private files as they are now. Pass them to `run({ disk })` to try a restart. */
  get disk(): Disk {
    return this.session.files();
  }

  /** The text of one of those files, or `null` if there is none. */
  file(path: string): string | null {
    const base64 = this.session.disk.get(path.startsWith('/') ? path : `/${path}`);
    if (base64 === undefined) return null;
    return new TextDecoder().decode(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  }
}
