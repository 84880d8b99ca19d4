/** The index's headings, each with a pattern for `FILE NAME`, the file being under sandbox-runtime. The first match wins. */
const GROUPS: [title: string, pattern: RegExp][] = [
  ['Windows', /^gui\/(window\/|element\.|sleep\.|elements\/titlebar)/],
  ['Ready-made buttons', /^gui\/(elements\/ready-made-buttons|choosers\/.* [A-Z])/],
  ['Layout', /^gui\/.*\b(column|frame|tabs?|pane|grid|separators?|spacers?|sizegrip|placing)\b/],
  ['Menus', /^gui\/.*(?<!option-)\bmenus?\b/],
  ['Drawing and plots', /^gui\/.*\b(graph|canvas|images?|plot|drawing|figures?)\b/],
  ['Popups', /^gui\/popups\/| popup/],
  ['Files and settings', /^gui\/.*\b(files|settings)\b/],
  ['Themes and colours', /^gui\/(themes\/|colors\.)/],
  ['Controls', /^gui\/elements\//],
  ['Other functions', /^gui\//],
  ['Writing checkers', /^check\//],
];

const FIRST = ['Windows', 'Controls', 'Layout'];

export const GROUP_ORDER = [...new Set([...FIRST, ...GROUPS.map(([title]) => title)])];

export const groupOf = (place: string): string =>
  GROUPS.find(([, pattern]) => pattern.test(place))?.[0] ?? 'Other functions';
