import { parseColor, rgb } from '../colors';
import { Button, type TextAsKey } from '../elements/button';
import { Input } from '../elements/input';
import { Slider } from '../elements/slider';
import { Text } from '../elements/text';
import type { Key } from '../keys';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Printable } from '../options/types';
import { buttonRow, Dialog } from '../popups/dialog';
import type { WindowState } from '../window/state';
import { CHOOSER_READERS, ChooserElement, type ChooserOptions } from './chooser';

export interface ColorChooserOptions<K extends Key = Key> extends ChooserOptions<K> {
  /** The colour to start from, until one has been chosen. */
  defaultColor?: Color;
}

const SWATCHES = [
  ['crimson', 'orange', 'gold', 'lime green', 'turquoise', 'dodger blue', 'orchid', 'white'],
  ['dark red', 'sienna', 'olive', 'dark green', 'teal', 'navy', 'indigo', 'black'],
];
const CHANNELS = ['Red', 'Green', 'Blue'];

function chooseColor(start: string, parent: WindowState): Promise<string | null> {
  const swatches = SWATCHES.map((row) =>
    row.map((name) => Button('', { key: name, tooltip: name, buttonColor: name, size: 2, pad: 2, expandX: true })),
  );
  const sliders = CHANNELS.map((key) =>
    Slider({ key, range: [0, 255], orientation: 'h', enableEvents: true, expandX: true }),
  );
  const box = Input({ key: '-COLOR-', size: 14, enableEvents: true });
  const sample = Text('', { expandX: true, relief: 'solid', borderWidth: 1 });
  const buttons = buttonRow(['OK', 'Cancel']);
  const layout = [
    ...swatches,
    ...sliders.map((slider) => [Text(slider.key, { size: 6 }), slider]),
    [Text('Colour', { size: 6 }), box, sample],
    buttons,
  ];
  const dialog = new Dialog('Choose a colour', layout, { parent });

  const show = (color: string | null, typed = false): void => {
    buttons[1]?.node.set({ disabled: color === null });
    if (color === null) return;
    sample.update({ backgroundColor: color });
    sliders.forEach((slider, index) => slider.update(parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16)));
    if (!typed) box.update(color);
  };
  show(start);
  box.update({ select: true });
  return dialog.until((event) => {
    const [red = 0, green = 0, blue = 0] = sliders.map((slider) => slider.get());
    if (event === 'OK') return rgb(red, green, blue);
    if (event === '-COLOR-') show(parseColor(box.get()), true);
    else show(CHANNELS.includes(String(event)) ? rgb(red, green, blue) : parseColor(String(event)));
    return undefined;
  });
}

const parse = signature('ColorChooserButton', ['buttonText', 'target'], {
  ...CHOOSER_READERS,
  defaultColor: read.color,
} satisfies Readers<ColorChooserOptions>);

/**
 * A button that lets the user choose a colour. A code such as `'#ff8800'` goes into the Input to its left.
 *
 * @example
 * const window = sg.Window('ColorChooserButton', [
 *   [sg.Input({ key: '-COLOR-', size: [10, 1], readonly: true, enableEvents: true }), sg.ColorChooserButton('Colour')],
 *   [sg.Text('Sample', { key: '-SAMPLE-', font: 'Any 24 bold' })],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   window['-SAMPLE-'].update({ textColor: values['-COLOR-'] });
 * }
 * window.close();
 */
export function ColorChooserButton<const T extends Printable = 'Colour', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: ColorChooserOptions<K>,
): ChooserElement<NoInfer<K>>;
export function ColorChooserButton<const K extends Key = 'Colour'>(
  options: ColorChooserOptions<K>,
): ChooserElement<NoInfer<K>>;
export function ColorChooserButton(...args: unknown[]): ChooserElement {
  const { defaultColor = '#1e90ff', ...options } = parse(args);
  return new ChooserElement({ buttonText: 'Colour', ...options }, (current, parent) =>
    chooseColor(parseColor(current) ?? defaultColor, parent),
  );
}
