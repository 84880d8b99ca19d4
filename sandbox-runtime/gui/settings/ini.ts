/** One line of an INI file, or all the lines of a value that goes on in indented ones. */
type Part = { text: string } & (
  | { is: 'section'; name: string }
  | { is: 'entry'; name: string; value: string }
  /** A comment or a blank line. */
  | { is: 'remark' }
  | { is: 'unreadable'; line: number }
);
type Entry = Extract<Part, { is: 'entry' }>;

const indentOf = (text: string): string => text.slice(0, text.length - text.trimStart().length);
const isComment = (line: string): boolean => /^\s*[#;]/.test(line);
const isBlank = (line: string): boolean => line.trim() === '';

function readLine(text: string, line: number, inSection: boolean): Part {
  const words = text.trim();
  if (words === '' || isComment(text)) return { is: 'remark', text };
  const name = /^\[(.+?)\]\s*([#;].*)?$/s.exec(words)?.[1]?.trim();
  if (name) return { is: 'section', text, name };
  const divide = words.search(/[=:]/);
  if (divide < 1 || !inSection) return { is: 'unreadable', text, line };
  return { is: 'entry', text, name: words.slice(0, divide).trim(), value: words.slice(divide + 1).trim() };
}

function parse(text: string): Part[] {
  const parts: Part[] = [];
  let inSection = false;
  /** The entry that a more deeply indented line would continue. */
  let open: Entry | undefined;
  for (const [index, line] of (text === '' ? [] : text.replace(/\n$/, '').split('\n')).entries()) {
    const part = readLine(line, index + 1, inSection);
    if (part.is !== 'remark' && open && indentOf(line).length > indentOf(open.text).length) {
      const lines = [...parts.splice(parts.lastIndexOf(open) + 1).map((remark) => remark.text), line];
      open.text += `\n${lines.join('\n')}`;
      for (const more of lines) if (!isComment(more)) open.value += `\n${more.trim()}`;
      continue;
    }
    parts.push(part);
    inSection ||= part.is === 'section';
    if (part.is !== 'remark') open = part.is === 'entry' ? part : undefined;
  }
  return parts;
}

/** `start` is the key and its sign. */
function entryText(start: string, value: string): string {
  const [first = '', ...more] = value.split('\n');
  return [(start + first).trimEnd(), ...more.map((line) => line && `${indentOf(start)}    ${line}`)].join('\n');
}

/** An INI file as Python's configparser reads it. Changing it leaves every other line as it was. */
export class IniFile {
  private parts: Part[];

  constructor(text: string) {
    this.parts = parse(text);
  }

  /** The number of the first line that is no section, entry or comment. */
  get unreadableLine(): number | undefined {
    return this.parts.find((part) => part.is === 'unreadable')?.line;
  }

  sectionNames(): string[] {
    return [...new Set(this.parts.flatMap((part) => (part.is === 'section' ? part.name : [])))];
  }

  /** Where a key is repeated, the last one counts. */
  entries(section: string): Map<string, string> {
    return new Map(this.entryParts(section).map(({ name, value }) => [name, value]));
  }

  /** Whether the name would be read back as it is. */
  static canHoldSection(name: string): boolean {
    return !/[\n\r]/.test(name) && new IniFile(`[${name}]`).sectionNames()[0] === name;
  }

  /** Whether the entry would be read back as it is. */
  static canHoldEntry(key: string, value: string): boolean {
    const text = `[section]\n${entryText(`${key} = `, value)}`;
    return !text.includes('\r') && new IniFile(text).entries('section').get(key) === value;
  }

  addSection(name: string): void {
    if (this.sectionNames().includes(name)) return;
    if (!isBlank(this.parts.at(-1)?.text ?? '')) this.parts.push({ is: 'remark', text: '' });
    this.parts.push({ is: 'section', text: `[${name}]`, name });
  }

  set(section: string, key: string, value: string): void {
    this.addSection(section);
    const old = this.entryParts(section).findLast(({ name }) => name === key);
    if (old?.value === value) return;
    const last = this.partsOf(section).findLast((part) => part.is !== 'remark');
    const indent = last?.is === 'entry' ? indentOf(last.text) : '';
    const start = /^[^=:]*[=:] */.exec(old?.text ?? '')?.[0].replace(/( [=:])$/, '$1 ') ?? `${indent}${key} = `;
    // Comments between the lines of the old value move above the new one.
    const comments = old?.text.split('\n').filter(isComment) ?? [];
    const parts: Part[] = [
      ...comments.map((comment): Part => ({ is: 'remark', text: comment })),
      { is: 'entry', name: key, value, text: entryText(start, value) },
    ];
    this.parts = this.parts.flatMap((part) => (part === old ? parts : !old && part === last ? [part, ...parts] : part));
  }

  deleteEntry(section: string, key: string): void {
    this.remove(this.entryParts(section).filter(({ name }) => name === key));
  }

  /** Comments after its last entry stay, because they are usually about the next section. */
  deleteSection(section: string): void {
    const parts = this.partsOf(section);
    const end = parts.findLastIndex((part) => part.is !== 'remark');
    const gap = parts[end + 1];
    this.remove(parts.slice(0, end + (gap && isBlank(gap.text) ? 2 : 1)));
  }

  toString(): string {
    let openIndent = Infinity;
    const lines = this.parts.map(({ is, text }) => {
      if (is === 'remark') return text;
      // After a change, an indented line may follow an entry that it must not continue.
      const safe = indentOf(text).length > openIndent ? text.trimStart() : text;
      openIndent = is === 'entry' ? indentOf(safe).length : Infinity;
      return safe;
    });
    return lines.map((line) => `${line}\n`).join('');
  }

  /** Its heading, and all up to the next. A section may be in several pieces. */
  private partsOf(section: string): Part[] {
    let current: string | undefined;
    return this.parts.filter((part) => (part.is === 'section' ? (current = part.name) : current) === section);
  }

  private entryParts(section: string): Entry[] {
    return this.partsOf(section).filter((part) => part.is === 'entry');
  }

  private remove(parts: Part[]): void {
    const doomed = new Set(parts);
    this.parts = this.parts.filter((part) => !doomed.has(part));
  }
}
