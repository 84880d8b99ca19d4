export const TYPEFACES = [
  { id: 'inter', family: 'Inter', weights: { min: 400, max: 700 } },
  { id: 'jetbrains-mono', family: 'JetBrains Mono', weights: 400 },
];

/** Each typeface is two files, and a browser fetches the second only for a page that needs one of its letters. */
export const SUBSETS = {
  basic: 'U+20-7E,U+A0,U+B7,U+D7,U+2013-2014,U+2018-2019,U+201C-201D,U+2026',
  more: 'U+A1-B6,U+B8-D6,U+D8-FF,U+152-153,U+2022,U+20AC,U+2191,U+2193,U+2212',
};
