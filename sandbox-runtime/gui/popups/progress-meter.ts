import { ProgressBar, type ProgressBarOptions } from '../elements/progress-bar';
import { Text } from '../elements/text';
import { now } from '../kernel/clock';
import { type Key, keyName } from '../keys';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import { buttonRow, checked, Dialog, DIALOG_READERS, type DialogOptions } from './dialog';
import { type MessagesThen, splitMessages } from './messages';

export interface MeterOptions
  extends Omit<DialogOptions, 'title'>, Pick<ProgressBarOptions, 'orientation' | 'barColor' | 'size' | 'borderWidth'> {
  /** Tells one meter from another, when several are open at once. */
  key?: Key;
  /** Leave out the Cancel button. */
  noButton?: boolean;
}

const READERS = {
  ...DIALOG_READERS,
  key: read.key,
  noButton: read.flag,
  orientation: read.orientation,
  barColor: checked<ProgressBarOptions['barColor']>(read.colorPair),
  size: read.extent,
  borderWidth: read.number,
} satisfies Readers<MeterOptions>;

const parse = signature('oneLineProgressMeter', [], READERS);

const USUAL_KEY = 'OK for 1 meter';

function clockTime(ms: number): string {
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

class Meter {
  readonly dialog: Dialog;
  private readonly message;
  private readonly figures;
  private readonly bar;
  private readonly began = now();

  constructor(
    title: string,
    private readonly first: number,
    options: Parsed<typeof READERS>,
  ) {
    const { orientation = 'horizontal', barColor, size, borderWidth, textColor } = options;
    this.message = Text('', { textColor });
    this.figures = Text('', { textColor, size: [30, 2] });
    this.bar = ProgressBar(1, {
      tooltip: title,
      orientation,
      barColor,
      size,
      borderWidth,
      expandX: orientation === 'horizontal',
    });
    const layout = [[this.message], [this.bar], [this.figures], ...(options.noButton ? [] : [buttonRow(['Cancel'])])];
    this.dialog = new Dialog(title, layout, { modal: false, ...options, title });
    void this.dialog.once();
  }

  show(current: number, max: number, message: string): void {
    const spent = now() - this.began;
    const left =
      current > this.first ? `, about ${clockTime((spent / (current - this.first)) * (max - current))} to go` : '';
    this.message.update(message, { visible: message !== '' });
    this.figures.update(
      `${current} of ${max} (${Math.floor((100 * current) / max)}%)\n${clockTime(spent)} so far${left}`,
    );
    this.bar.update(current, max);
  }
}

const meters = new Map<string, Meter>();

/**
 * Shows how far a loop has got, in a window with a bar and a Cancel button. Call it each time round. It opens the
 * window on the first call and closes it when `currentValue` reaches `maxValue`. It gives `false` once the user has
 * cancelled, which they can do only while the loop is at an `await`.
 *
 * @example
 * for (let done = 1; done <= 100; done++) {
 *   await sg.sleep(50);
 *   if (!sg.oneLineProgressMeter('Copying', done, 100, `File ${done}`)) break;
 * }
 */
export function oneLineProgressMeter(
  title: string,
  currentValue: number,
  maxValue: number,
  ...messages: MessagesThen<MeterOptions>
): boolean {
  const current = read.number(currentValue, 'The currentValue of oneLineProgressMeter');
  const max = read.number(maxValue, 'The maxValue of oneLineProgressMeter');
  const [lines, given] = splitMessages(messages, READERS);
  const options = parse(given);
  const key = options.key ?? USUAL_KEY;
  const open = meters.get(keyName(key));
  const cancelled = open?.dialog.state.closed ?? false;
  if (cancelled || current >= max) oneLineProgressMeterCancel(key);
  else {
    const meter = open ?? new Meter(String(title), current, options);
    meters.set(keyName(key), meter);
    meter.show(current, max, lines.join('\n'));
  }
  return !cancelled;
}

/**
 * Closes a progress meter before it is full. Give its `key`, if it has one.
 *
 * @example
 * for (let page = 1; page <= 40; page++) {
 *   sg.oneLineProgressMeter('Searching', page, 100);
 *   await sg.sleep(50);
 * }
 * sg.oneLineProgressMeterCancel();
 * console.log('Found on page 40');
 */
export function oneLineProgressMeterCancel(key: Key = USUAL_KEY): void {
  meters.get(keyName(key))?.dialog.close();
  meters.delete(keyName(key));
}
