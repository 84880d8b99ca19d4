import type { Key } from '../keys';
import { signature } from '../options/signature';
import type { Size } from '../options/types';
import { TEXT_BOX_READERS, TextBoxElement, type TextBoxOptions } from './text-box';

export type OutputOptions<K extends Key = Key> = TextBoxOptions<K>;

const parse = signature('Output', ['size'], TEXT_BOX_READERS);

export class OutputElement<K extends Key = Key> extends TextBoxElement<K, never> {
  /** @internal */
  constructor(args: unknown[]) {
    super('Output', { ...parse(args), autoscroll: true }, { log: true, readonly: true });
  }

  /** @internal */
  override attached(): void {
    this.rerouteStdoutToHere();
    this.rerouteStderrToHere();
  }
}

/**
 * A box that shows whatever the program prints with `console.log`, for as long as its window is open.
 *
 * @example
 * const window = sg.Window('Output', [[sg.Output({ size: [40, 6] })], [sg.Button('Roll')]]);
 * while (true) {
 *   const [event] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   console.log('You rolled', 1 + Math.floor(Math.random() * 6));
 * }
 * window.close();
 */
export function Output<const K extends Key = never>(options?: OutputOptions<K>): OutputElement<NoInfer<K>>;
export function Output<const K extends Key = never>(size: Size, options?: OutputOptions<K>): OutputElement<NoInfer<K>>;
export function Output(...args: unknown[]): OutputElement {
  return new OutputElement(args);
}
