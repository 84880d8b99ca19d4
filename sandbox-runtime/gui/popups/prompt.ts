import { Combo } from '../elements/combo';
import { Input } from '../elements/input';
import type { Row } from '../keys';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { Size } from '../options/types';
import { programSettings } from '../settings/json-settings';
import { buttonRow, Dialog, DIALOG_READERS, type DialogOptions, type Look, messageText } from './dialog';

/** The options of a popup that asks for a line of text or a path. */
export interface PromptOptions extends DialogOptions {
  /** The width of the box, in characters. */
  size?: Size;
  /** Offer the user's earlier answers in a list. They are kept in the user settings. */
  history?: boolean;
  /** The key of the setting that holds those answers. Without it, the message is the key. */
  historySettingFilename?: string;
}

export const PROMPT_READERS = {
  ...DIALOG_READERS,
  message: read.text,
  size: read.extent,
  history: read.flag,
  historySettingFilename: read.text,
} satisfies Readers<PromptOptions & { message: string }>;

const WIDTH = 28;
const HISTORY_LENGTH = 20;

/** Asks for a line in a box, which has `beside` to its right. */
export function prompt(
  options: Parsed<typeof PROMPT_READERS> & Look & { passwordChar?: string },
  start = '',
  beside: Row = [],
): Promise<string | null> {
  const { message = '', size = WIDTH, passwordChar } = options;
  const historyKey = options.history && !passwordChar ? `-history ${options.historySettingFilename ?? message}-` : null;
  const earlier = historyKey ? [programSettings.get(historyKey, [])].flat().map(String) : [];
  const shared = { key: '-INPUT-', size, expandX: true };
  const box = historyKey
    ? Combo(earlier, { ...shared, defaultValue: start || earlier[0], bindReturnKey: true })
    : Input(start, { ...shared, passwordChar });
  const layout = [[messageText(message, options)], [box, ...beside], buttonRow(['Ok', 'Cancel'])];
  const dialog = new Dialog(message, layout, options);
  box.setFocus();
  return dialog.until(() => {
    const answer = String(box.get());
    if (historyKey && answer)
      programSettings.set(historyKey, [...new Set([answer, ...earlier])].slice(0, HISTORY_LENGTH));
    return answer;
  });
}
