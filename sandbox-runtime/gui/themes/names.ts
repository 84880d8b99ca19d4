const squeeze = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const oneGrey = (name: string): string => name.replaceAll('gray', 'grey');

/** Whether `request` is made of exactly the words of `name`, in any order. */
function hasWordsOf(request: string, name: string): boolean {
  let rest = request;
  for (const part of name.match(/\d+|\p{Lu}?[^\p{Lu}\d\s_-]+|\p{Lu}/gu) ?? []) {
    const word = oneGrey(part.toLowerCase());
    if (!rest.includes(word)) return false;
    rest = rest.replace(word, ' ');
  }
  return rest.trim() === '';
}

/** Finds the theme that a person means: `'blue dark 3'` is `DarkBlue3`. The closest spelling wins. */
export function matchThemeName(request: string, names: readonly string[]): string | undefined {
  if (names.includes(request)) return request;
  const squeezed = squeeze(request);
  const words = oneGrey(squeezed);
  return (
    names.find((name) => squeeze(name) === squeezed) ??
    names.find((name) => squeeze(name).length === words.length && hasWordsOf(words, name))
  );
}
