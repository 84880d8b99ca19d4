const indentOf = (line: string): number => line.search(/\S/);

function findFirst(lines: string[], from: string): number {
  const containing = lines.flatMap((line, index) => (line.includes(from) ? [index] : []));
  const [first] = containing;
  if (first === undefined) throw new Error(`No line contains from="${from}".`);
  if (containing.length === 1) return first;
  const numbers = containing.map((index) => index + 1).join(', ');
  throw new Error(`from="${from}" is on lines ${numbers}. Give more of the line that you mean.`);
}

/** The last line of what starts at `first`: all that is indented under it, and the brackets that close it. */
function endOfStatement(lines: string[], first: number): number {
  const indent = indentOf(lines[first] ?? '');
  let last = first;
  for (const [index, line] of lines.entries()) {
    if (index <= first || line.trim() === '') continue;
    const closes = indentOf(line) === indent && /^[)\]}]/.test(line.trim());
    if (indentOf(line) <= indent && !closes) break;
    last = index;
  }
  return last;
}

/**
 * The lines from the one that contains `from` to the next that contains `to`, moved to the left margin. Without `to`
 * it is the whole statement, and without `from` it starts at the top.
 */
export function excerpt(text: string, from?: string, to?: string): string {
  if (from === undefined && to === undefined) return text;
  const lines = text.split('\n');
  const first = from === undefined ? 0 : findFirst(lines, from);
  const last =
    to === undefined
      ? endOfStatement(lines, first)
      : lines.findIndex((line, index) => index >= first && line.includes(to));
  if (last < 0) throw new Error(`No line from line ${first + 1} on contains to="${to}".`);
  const chosen = lines.slice(first, last + 1);
  const margin = Math.min(...chosen.map(indentOf).filter((indent) => indent >= 0));
  return chosen.map((line) => line.slice(margin)).join('\n');
}

/** The doc comment directly above an exported function, and nothing of the function's code. */
export function docComment(text: string, name: string): string | undefined {
  const declaration = new RegExp(`^export (async function|function|const) ${name.replace(/\W/g, '\\$&')}\\b`, 'm');
  const before = text.slice(0, Math.max(0, text.search(declaration)));
  return /\/\*\*(?:(?!\*\/)[^])*\*\/(?=[ \t]*\n$)/.exec(before)?.[0];
}
