import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import { type AnyElement, keyName } from '../keys';
import { programSettings } from './json-settings';

// The `setting` option: an element's value is kept in the user settings, under the element's key.

const hasSetting = (element: AnyElement): boolean => element.setting !== undefined && element.key !== null;

/** Shows the saved values, or else the ones that the options gave. Nothing is saved until `settingsSave`. */
export function restoreSettings(elements: AnyElement[]): void {
  const remembered = elements.filter(hasSetting);
  // All the options first, because choosing one Radio clears the rest of its group.
  for (const element of remembered) element.assign?.(element.setting);
  remembered.forEach(showSaved);
}

function showSaved(element: AnyElement): void {
  const key = keyName(element.key);
  if (!programSettings.has(key)) return;
  try {
    element.assign?.(programSettings.get(key, null));
  } catch (error) {
    // The user can edit the file, and an older version of the program may have kept something else under this key.
    if (!(error instanceof GuiError)) throw error;
    programSettings.report(
      `The saved setting ${brief(key)} does not suit its ${element.typeName}, so it was left out.`,
      error.message,
    );
  }
}

/** Takes each value from `values`, or else from the element as it is now. */
export function saveSettings(elements: AnyElement[], values: Readonly<Record<string, unknown>>): void {
  const entries = elements.filter(hasSetting).map((element): [string, unknown] => {
    const key = keyName(element.key);
    return [key, Object.hasOwn(values, key) ? values[key] : element.report()];
  });
  if (entries.length > 0) programSettings.setAll(entries);
  else
    programSettings.report(
      'settingsSave has nothing to save.',
      "Give each element to remember a setting option: { key: '-NAME-', setting: '' }.",
    );
}
