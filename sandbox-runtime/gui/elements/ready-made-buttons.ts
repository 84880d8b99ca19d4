import type { Action } from '../../protocol/actions';
import { clearTimer, setTimer } from '../kernel/clock';
import type { Key } from '../keys';
import { signature } from '../options/signature';
import type { Printable } from '../options/types';
import { BUTTON_READERS, ButtonElement, type ButtonOptions, type TextAsKey } from './button';

/** Makes a button that says `Words`, unless it is given other words. */
interface ReadyMadeButton<Words extends string> {
  <const K extends Key = Words>(options?: ButtonOptions<K>): ButtonElement<NoInfer<K>>;
  <const T extends Printable, const K extends Key = TextAsKey<T>>(
    buttonText: T,
    options?: ButtonOptions<K>,
  ): ButtonElement<NoInfer<K>>;
}

const parse = (name: string, args: unknown[]): ConstructorParameters<typeof ButtonElement>[0] =>
  signature(name, ['buttonText'], BUTTON_READERS)(args);

function readyMade<Words extends string>(buttonText: Words, bindReturnKey = false): ReadyMadeButton<Words> {
  return <K extends Key>(...args: unknown[]) =>
    new ButtonElement<K>({ buttonText, bindReturnKey, ...parse(buttonText, args) });
}

/** A button that says OK. Enter in any Input presses it. */
export const OK = readyMade('OK', true);
/** A button that says Ok. Enter in any Input presses it. */
export const Ok = readyMade('Ok', true);
/** A button that says Submit. Enter in any Input presses it. */
export const Submit = readyMade('Submit', true);
/** A button that says Yes. Enter in any Input presses it. */
export const Yes = readyMade('Yes', true);
/** A button that says Save. Enter in any Input presses it. */
export const Save = readyMade('Save', true);
/** A button that says Open. Enter in any Input presses it. */
export const Open = readyMade('Open', true);
/** A button that says Cancel. */
export const Cancel = readyMade('Cancel');
/** A button that says No. */
export const No = readyMade('No');
/** A button that says Exit. */
export const Exit = readyMade('Exit');
/** A button that says Quit. */
export const Quit = readyMade('Quit');
/** A button that says Help. */
export const Help = readyMade('Help');

class ClosingButton extends ButtonElement {
  constructor(
    args: unknown[],
    private readonly raises: boolean,
  ) {
    super(parse(raises ? 'CloseButton' : 'DummyButton', args));
  }

  protected override pressed(): void {
    if (this.raises) this.raise();
    this.owner?.closeByUser();
  }
}

/**
 * A button that raises its event and then closes its window. The next `read` gives `sg.WIN_CLOSED`.
 *
 * @example
 * const [event] = await sg.Window('CloseButton', [[sg.Text('All done.'), sg.CloseButton('Bye')]]).read();
 * console.log(event);
 */
export function CloseButton<const T extends Printable, const K extends Key = TextAsKey<T>>(
  buttonText: T,
  options?: ButtonOptions<K>,
): ButtonElement<NoInfer<K>>;
export function CloseButton(...args: unknown[]): ButtonElement {
  return new ClosingButton(args, true);
}

/**
 * A button that only closes its window, just as the X does. It suits a window that the program never reads.
 *
 * @example
 * const window = sg.Window('DummyButton', [[sg.Text('Just so you know.'), sg.DummyButton('Dismiss')]]);
 * const [event] = await window.read();
 * console.log(event === sg.WIN_CLOSED);
 */
export function DummyButton<const T extends Printable, const K extends Key = TextAsKey<T>>(
  buttonText: T,
  options?: ButtonOptions<K>,
): ButtonElement<NoInfer<K>>;
export function DummyButton(...args: unknown[]): ButtonElement {
  return new ClosingButton(args, false);
}

const REPEAT_MS = 16;

class RepeatingButton extends ButtonElement {
  private timer?: number;

  constructor(args: unknown[]) {
    super(parse('RealtimeButton', args));
    this.node.set({ realtime: true });
  }

  override handle(action: Action): void {
    super.handle(action);
    if (action.type !== 'hold') return;
    clearTimer(this.timer);
    if (!action.down) return;
    this.timer = setTimer(() => this.repeat(), REPEAT_MS, true);
    this.pressed();
  }

  override detached(): void {
    clearTimer(this.timer);
  }

  /** Events do not pile up behind a slow program, or they would go on after the button is let go. */
  private repeat(): void {
    if (this.node.props.disabled || !this.isShown()) clearTimer(this.timer);
    else if (this.owner?.queue.length === 0) this.pressed();
  }
}

/**
 * A button that raises its event again and again, about 60 times a second, for as long as it is held down.
 *
 * @example
 * const window = sg.Window('RealtimeButton', [[sg.RealtimeButton('Pump'), sg.ProgressBar(100, { key: '-AIR-' })]]);
 * let air = 0;
 * while (true) {
 *   const [event] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   air += 1;
 *   window['-AIR-'].update(air);
 * }
 * window.close();
 */
export function RealtimeButton<const T extends Printable, const K extends Key = TextAsKey<T>>(
  buttonText: T,
  options?: ButtonOptions<K>,
): ButtonElement<NoInfer<K>>;
export function RealtimeButton(...args: unknown[]): ButtonElement {
  return new RepeatingButton(args);
}

export { CloseButton as CButton };
