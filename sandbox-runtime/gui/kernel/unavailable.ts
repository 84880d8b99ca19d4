/** What PySimpleGUI has and a sandbox cannot, and what to do instead. docs/library.md lists the same. */
const UNAVAILABLE: [names: RegExp, reason: string, instead: string][] = [
  [/^executeeditor$/, 'it opens an editor on your computer', 'The code is already in the editor beside the window.'],
  [
    /^(execute|shellwith)/,
    'it starts another program, which needs an operating system',
    'Call a function of your own. If it is slow, use window.performLongOperation.',
  ],
  [
    /^(systemtray|eventsystemtray)/,
    "it needs an operating system's tray",
    'Use sg.popupNotify for a message, or a small window with noTitlebar and a rightClickMenu.',
  ],
  [/^netdownload/, 'a program cannot use the network', 'Let the user upload the file with sg.popupGetFile.'],
  [
    /^main(getdebugdata|sdkhelp)?$/,
    'it inspects a Python installation',
    'The Reference shows every element, and sg.getVersions() gives the version.',
  ],
  [
    /^(pysimpleguiusersettings|mainglobalpysimpleguisettings|themeglobal)$/,
    "it shares settings between all of a computer's programs",
    'Each program has its own: see sg.userSettingsSetEntry.',
  ],
  [
    /^(tk|sys|tclversion.*|frameworkversion|tkintercursors)$/,
    'there is no Python or Tk behind it',
    'sg.getVersions() says what there is.',
  ],
];

/** Why `name`, in our spelling or Python's, is left out on purpose, if it is. */
export function whyUnavailable(name: string): { message: string; hint: string } | undefined {
  const [, reason, hint] = UNAVAILABLE.find(([names]) => names.test(name.toLowerCase().replaceAll('_', ''))) ?? [];
  return hint ? { message: `${name} is not available in simplegui: ${reason}.`, hint } : undefined;
}
