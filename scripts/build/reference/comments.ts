import ts from 'typescript';
import { compileMarkdown } from '@/server/content/prose/compile';
import { compileSource } from '@/server/grading';
import type { Documented, Entry } from '@/server/reference/model';

const IMPORTS = { sg: "import * as sg from 'simplegui';", addPlot: "import { addPlot } from 'simplegui/plot';" };

const compiled = new Map<string, ReturnType<typeof compileMarkdown>>();

/** The same few options are on every element, so each comment is compiled once. */
export async function describe(markdown: string): Promise<Pick<Documented, 'summary' | 'doc'>> {
  const prose = compiled.get(markdown) ?? compileMarkdown(markdown);
  compiled.set(markdown, prose);
  const { nodes, text } = await prose;
  const words = text.replace(/\s+/g, ' ').trim();
  return { summary: /^.*?[.!?](?= |$)/.exec(words)?.[0] ?? words, doc: nodes };
}

const examplesIn = (symbol: ts.Symbol, checker: ts.TypeChecker): string[] => [
  ...new Set(
    symbol
      .getJsDocTags(checker)
      .filter(({ name }) => name === 'example')
      .map(({ text }) => ts.displayPartsToString(text).replace(/^```\w*\n|\n```\s*$/g, '')),
  ),
];

/** A symbol's doc comment as Markdown. `withExamples` adds its examples as blocks of code, to read rather than run. */
export function commentOf(symbol: ts.Symbol, checker: ts.TypeChecker, withExamples = true): string {
  const examples = withExamples ? examplesIn(symbol, checker).map((code) => `\`\`\`ts\n${code}\n\`\`\``) : [];
  // `Window` is both a type and a function, and its page is about the function.
  const functions = symbol.declarations?.filter(ts.isFunctionDeclaration) ?? [];
  const sources = functions.length > 0 ? functions.map((one) => checker.getSignatureFromDeclaration(one)) : [symbol];
  const texts = sources.map((source) => ts.displayPartsToString(source?.getDocumentationComment(checker)));
  return [...new Set(texts), ...examples].join('\n\n');
}

const plainExample = (element: string): string => `const window = sg.Window('${element}', [[sg.${element}()]]);
const [event] = await window.read({ close: true });
console.log(event);`;

/** Each `@example` as a whole program: it may leave out the usual imports. An element with none is shown by itself. */
export function runnableExamples(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  isElement: boolean,
): Promise<Entry['examples']> {
  const written = examplesIn(symbol, checker);
  const examples = (written.length === 0 && isElement ? [plainExample(symbol.name)] : written).map(async (code) => {
    const imports = Object.entries(IMPORTS)
      .filter(
        ([name]) => new RegExp(`\\b${name}\\b`).test(code) && !new RegExp(`^import .*\\b${name}\\b`, 'm').test(code),
      )
      .map(([, line]) => `${line}\n`);
    const gap = imports.length > 0 && !code.startsWith('import') ? '\n' : '';
    const source = { entry: 'main.ts', files: { 'main.ts': `${imports.join('')}${gap}${code}\n` } };
    const result = await compileSource(source);
    if (!result.ok) throw new Error(`The @example of ${symbol.name} does not compile: ${result.problems[0]?.message}`);
    return { source, bundle: result.bundle };
  });
  return Promise.all(examples);
}
