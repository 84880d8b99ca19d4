// The words for mistakes that both the compiler and the running library can notice, so that they say the same.

interface Explanation {
  message: string;
  hint: string;
  recipe: string;
}

export function missingAwait(name: string): Explanation {
  return {
    message: `\`${name}\` is missing its \`await\`, so the program rushes on without waiting for it.`,
    hint: 'Put `await` in front of the call.',
    recipe: name.startsWith('popup') ? 'popups' : 'persistent-window',
  };
}

export const PYTHON_CONSTANTS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
]);

const PYTHON_FUNCTIONS = new Map([
  ['print', 'console.log(...)'],
  ['len', 'items.length'],
  ['str', 'String(...)'],
  ['int', 'Math.trunc(Number(...))'],
  ['float', 'Number(...)'],
  ['range', 'for (let i = 0; i < count; i++)'],
]);

const ELSEWHERE: [names: string, why: string, hint: string, recipe: string][] = [
  [
    'document navigator location',
    'a program here has no web page',
    'Build a window with `sg.Window`, and change it with `window[key].update(...)`.',
    'updating-elements',
  ],
  [
    'alert confirm prompt',
    'a program here has no web page',
    'Use `await sg.popup(...)`, `sg.popupYesNo` or `sg.popupGetText`.',
    'popups',
  ],
  [
    'fetch XMLHttpRequest WebSocket',
    'a program here has no network',
    'Keep the data in the program, or in one of its files: `sg.readTextFile(...)`.',
    'file-prompt',
  ],
  [
    'localStorage sessionStorage indexedDB',
    'a program here has no browser storage',
    'Use `sg.userSettingsSetEntry` and `sg.userSettingsGetEntry`.',
    'remember-last-file',
  ],
  [
    'requestAnimationFrame',
    'a program here has no web page',
    'Animate with `await window.read({ timeout: 16 })`.',
    'timeouts',
  ],
  [
    'process Buffer __dirname',
    'a program here does not run in Node',
    "It can import 'simplegui' and 'simplegui/plot', which have windows, files and plots.",
    'file-prompt',
  ],
  [
    'Intl',
    'programs must give the same result on every computer',
    'Use `toFixed`, `padStart` or `toLocaleString`.',
    'updating-elements',
  ],
];

/** What to say about a name that is not defined here, but is somewhere that a student may have come from. */
export function foreignName(name: string): Explanation | undefined {
  const ours = PYTHON_CONSTANTS.get(name) ?? PYTHON_FUNCTIONS.get(name);
  if (ours)
    return {
      message: `\`${name}\` is Python, and means nothing here.`,
      hint: `Write \`${ours}\` instead.`,
      recipe: 'one-shot-window',
    };
  if (name === 'sg') {
    return {
      message: '`sg` has not been imported.',
      hint: "Start the file with `import * as sg from 'simplegui';`.",
      recipe: 'one-shot-window',
    };
  }
  const [, why, hint = '', recipe = ''] = ELSEWHERE.find(([names]) => names.split(' ').includes(name)) ?? [];
  return why ? { message: `There is no \`${name}\`, because ${why}.`, hint, recipe } : undefined;
}
