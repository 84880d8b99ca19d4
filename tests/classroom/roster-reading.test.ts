import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@/server/refusal';
import { readRoster } from '@/server/rosters/read';
import { folderWith, guilab } from '../support/cli';

async function read(content: string | Uint8Array) {
  const reading = await readRoster(content);
  if (reading.kind === 'unclear') throw new Error(`Unclear. ${reading.reason}`);
  return {
    students: reading.rows.map(({ name, institutionId, email }) => [name, institutionId, email]),
    problems: reading.problems.map(({ line, message }) => `${line}: ${message}`),
  };
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  utf16,
  (text: string) => utf16(text).swap16(),
  (text: string) => Buffer.from(text, 'latin1'),
];

/** Each sheet is its rows' XML. Style 1 shows a number with five digits. */
function workbook(...sheets: string[]) {
  const each = (entry: (n: number) => string) => sheets.map((_, index) => entry(index + 1)).join('');
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="rId${n}" Type="${relations}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

function sheetRow(line: number, ...cells: (string | number)[]) {
  const xml = cells.map((cell, index) => {
    const place = `r="${'ABC'[index]}${line}"`;
    return typeof cell === 'number'
      ? `<c ${place} s="1"><v>${cell}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row r="${line}">${xml.join('')}</row>`;
}

describe('formats', () => {
  const [name, id, email] = ['Chloé Sample', '00123', 'chloe@example.edu'];
  test.each<[string, string | Uint8Array, (string | null)[]]>([
    [
      'typed, under a title',
      'Class list, autumn;;\r\n;;\r\nEMAIL; Student No. ;Name\r\n Chloe@Example.edu ;00123;Chloé  Sample\r\n;;',
      [name, id, email],
    ],
    ['with spaces and quotes', 'name, id\n"Sample, Chloé", "00123"', [name, id, null]],
    ['with a declared separator', 'sep=|\nname|id\nChloé Sample|="00123"', [name, id, null]],
    ['lined up with spaces', 'Name           ID\n-----------    -----\nChloé Sample   00123', [name, id, null]],
    ['as Markdown', '```\n| Name | ID |\n|:--|--:|\n| Chloé Sample | 00123 |\n```', [name, id, null]],
    ['pasted without headings', 'Chloé Sample\t00123\tchloe@example.edu', [name, id, email]],
    ['pasted from a mail program', 'Chloé Sample <chloe@example.edu>', [name, null, email]],
    ['with a suffix', 'name,id\n"Sample, Chloé, Jr.",00123', ['Chloé Sample Jr.', id, null]],
    ['with two kinds of id', 'ID,Student ID,Name,Surname\n9,00123,Chloé,Sample', [name, id, null]],
    [
      'Canvas',
      'Student,ID,SIS User ID,SIS Login ID,Section,Essay (1)\n,,,,,Muted\n  Points Possible,,,,,5\n"Sample, Chloé",77,00123,cs,A,4\n"Student, Test",78,,ab12,A,',
      [name, id, null],
    ],
    [
      'Canvas, with split names and no SIS ids',
      'LastName;FirstName;ID;SIS Login ID;Section\nPoints Possible;;;;\nSample;Chloé;77;cs;A\nStudent;Test;78;ab12;A',
      [name, '77', null],
    ],
    [
      'Moodle',
      '"First name","Last name","ID number",Institution,"Email address"\nChloé,Sample,,,chloe@example.edu',
      [name, null, email],
    ],
    [
      'Moodle in German',
      'Vorname;Nachname;ID-Nummer;E-Mail-Adresse\nChloé;Sample;00123;chloe@example.edu',
      [name, id, email],
    ],
    [
      'Moodle in French',
      "Prénom,Nom,Numéro d'identification,Adresse de courriel\nChloé,Sample,00123,chloe@example.edu",
      [name, id, email],
    ],
    [
      'Blackboard',
      utf16('"Last Name"\t"First Name"\t"Username"\t"Student ID"\r\n"Sample"\t"Chloé"\t"cs"\t"00123"\r\n'),
      [name, id, null],
    ],
    [
      'a workbook’s second sheet, with a formatted number',
      workbook(sheetRow(1, 'Notes'), sheetRow(3, 'Name', 'ID') + sheetRow(5, name, 123)),
      [name, id, null],
    ],
  ])('%s', async (_format, content, student) => {
    expect(await read(content)).toEqual({ students: [student], problems: [] });
  });
});

test('duplicates and unreadable rows are named by line', async () => {
  const lines = [
    'name,id,email',
    '"Sample\nOne",1,one@example.edu',
    '',
    'Same Id,1,',
    'Same Email,2,ONE@example.edu',
    ',3,',
    'Nothing Else,,n/a',
    'Bad Email,4,four@',
    'Rounded,1.23457E+11,',
    'Sample, Unquoted,5,five@example.edu',
    'ZoÃ« Sample,6,',
    'Zo\ufffd Sample,7,',
    'name,id,email',
    'Þórður Väänänen,8,',
    '"Open Quote,9,',
    'Swallowed,10,',
  ];
  expect(await read(lines.join('\r\n'))).toEqual({
    students: [
      ['Sample One', '1', 'one@example.edu'],
      ['Þórður Väänänen', '8', null],
    ],
    problems: [
      '5: “Same Id” repeats the id 1 of line 2.',
      '6: “Same Email” repeats the email address one@example.edu of line 2.',
      '7: There is no name.',
      '8: “Nothing Else” has neither an id nor an email address.',
      '9: “four@” is not an email address.',
      expect.stringMatching(/^10: A spreadsheet has turned the id/),
      expect.stringMatching(/^11: There are more cells than headings/),
      expect.stringMatching(/^12: .* wrong encoding/),
      expect.stringMatching(/^13: .* wrong encoding/),
      '16: A quotation mark is not closed properly, so everything up to line 17 is unreadable.',
    ],
  });
  expect(
    (await read(workbook(sheetRow(2, 'Name', 'ID') + sheetRow(3, 'A', 1) + sheetRow(7, 'B', 1)))).problems,
  ).toEqual(['7: “B” repeats the id 00001 of line 3.']);
});

test('a name from another code page is refused, and the same letters in UTF-8 are not', async () => {
  const text = 'name,id\nÁóòî Sample,1\n£ukasz Sample,2\nÞórður Sample,3';
  expect(await read(Buffer.from(text, 'latin1'))).toEqual({
    students: [['Þórður Sample', '3', null]],
    problems: [expect.stringMatching(/^2: .* wrong encoding/), expect.stringMatching(/^3: .* wrong encoding/)],
  });
  expect((await read(Buffer.from(text))).problems).toEqual([]);
});

test.each<[string, string | Uint8Array]>([
  ['is empty', ' \n,,\n'],
  ['headings but no students', 'name,id'],
  ['is known to mean an id or an email address', 'name,room\nSample,4'],
  ['seem to hold the same thing', 'name,email,e-mail address\nSample,a@example.edu,b@example.edu'],
  ['cannot be told apart', 'Sample,Chloé,00123'],
  ['not a table', '<html><table></table></html>'],
  ['old or password-protected Excel', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['damaged', workbook(sheetRow(1, 'Name')).subarray(0, 200)],
  ['workbook is too large', workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')],
  ['workbook is too large', workbook(' '.repeat(30_000_000))],
  ['at most 2.5 MB', Buffer.alloc(2_500_001, 'a')],
  ['at most 5,000 students', 'a,1\n'.repeat(500_000)],
])('says that a roster %s', async (message, content) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a roster reads the same in any column order, separator, encoding and line ending', async () => {
  const name = fc.stringMatching(/^[A-Z][a-z]{1,5}[éëñ'"]?[a-z] [A-Z][a-z]{2,6}(-[A-Z][a-z]{2})?$/);
  const style = fc.record({
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    encode: fc.constantFrom(...ENCODINGS),
    quotes: fc.boolean(),
    title: fc.constantFrom([], [['Sample class; autumn, week 1'], []]),
  });
  const property = fc.asyncProperty(
    fc.array(name, { minLength: 1 }),
    style,
    async (names, { order, encode, title, ...csv }) => {
      const students = names.map((one, n) => [one, `00${n}`, `s${n}@example.edu`]);
      const rows = [['Name', 'ID', 'Email', 'Notes'], ...students.map((cells) => [...cells, 'a, b; c\n"d"'])];
      const text = Papa.unparse([...title, ...rows.map((cells) => order.map((column) => cells[column]))], csv);
      expect(await read(encode(text))).toEqual({ students, problems: [] });
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 300 });
});

test('any input is read or refused, and what is read is fit to store', async () => {
  const piece = fc.constantFrom(
    'name',
    'id',
    'email',
    'a@example.edu',
    'Sample',
    '7',
    ',',
    ',',
    ';',
    '\t',
    '"',
    '\n',
    '\n',
    '\r',
    ' ',
    '\0',
    '\u0007',
    '=',
    'é',
  );
  const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  const sound = workbook(sheetRow(1, 'Name', 'ID') + sheetRow(2, 'Sample', 1));
  const dented = fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([index, byte]) => sound.with(index, byte));
  const input = fc.oneof(
    text,
    text.map((body) => `name,id\nSample,7\n${body.replaceAll('\0', '')}`),
    fc.uint8Array(),
    dented,
  );
  const property = fc.asyncProperty(input, async (content) => {
    const reading = await readRoster(content).catch((error) => void expect(error).toBeInstanceOf(Refusal));
    if (!reading || reading.kind !== 'ready') return;
    const ids = reading.rows.flatMap(({ institutionId }) => institutionId ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    for (const row of reading.rows) expect(row.name + row.institutionId + row.email).toMatch(/^\P{Cc}+$/u);
    expect(reading.rows.filter(({ name }) => name === '')).toEqual([]);
  });
  await fc.assert(property, { seed: 8, numRuns: 1_000 });
});

test('guilab roster prints JSON, names bad lines, and takes the columns when it cannot tell them', async () => {
  const cwd = folderWith({
    'good.csv': 'name,id\nSample One,001\n',
    'twice.csv': 'name,id\nSample One,001\nSample Two,001',
    'odd.csv': 'Wer,Wo,Was\nSample One,A,001',
  });
  const json = `${JSON.stringify([{ name: 'Sample One', id: '001', email: null }], null, 2)}\n`;
  const roster = (...args: string[]) => guilab(['roster', ...args], cwd);
  expect(await roster('good.csv')).toEqual({ status: 0, stdout: json, stderr: '' });
  expect(await roster('twice.csv')).toEqual({
    status: 1,
    stdout: json,
    stderr: 'twice.csv, line 3: “Sample Two” repeats the id 001 of line 2.\n',
  });
  expect(await roster('odd.csv')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--columns'),
  });
  expect(await roster('odd.csv', '--columns', 'name,,id')).toMatchObject({ status: 0, stdout: json });
  expect(await roster('gone.csv')).toMatchObject({
    status: 1,
    stderr: 'Cannot read gone.csv: there is no such file.\n',
  });
  expect((await roster()).status).toBe(2);
});
