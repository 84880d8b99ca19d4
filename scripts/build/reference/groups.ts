/** The index's headings in order, each with the files under sandbox-runtime that belong to it. The first match wins. */
const GROUPS: [title: string, files: RegExp][] = [
  ['Windows', /^gui\/(window\/|element\.|sleep\.)/],
  ['Layout', /^gui\/.*\b(column|frame|tabs?|pane|grid|separators?|spacers?|push|sizer|sizegrip|pin|layout|align)\b/],
  ['Menus', /^gui\/.*(?<!option-)\bmenus?\b/],
  ['Drawing and plots', /^gui\/.*\b(graph|canvas|images?|plot|drawing|figures?)\b/],
  ['Popups', /^gui\/popups\//],
  ['Files and settings', /^gui\/.*\b(files|settings|choosers?)\b/],
  ['Themes', /^gui\/themes\//],
  ['Controls', /^gui\/elements\//],
  ['Other functions', /^gui\//],
  ['Writing checkers', /^check\//],
];

const FIRST = ['Windows', 'Controls'];

export const GROUP_ORDER = [...new Set([...FIRST, ...GROUPS.map(([title]) => title)])];

export const groupOf = (file: string): string => GROUPS.find(([, files]) => files.test(file))?.[0] ?? 'Other functions';
