import type { BundledLanguage, Highlighter, ShikiTransformer, ThemeRegistration } from 'shiki';

const SCOPES = {
  '--code-comment': ['comment', 'comment storage.type', 'comment entity.name', 'punctuation.definition.comment'],
  '--code-string': ['string'],
  '--code-constant': [
    'constant.numeric',
    'constant.language',
    'constant.character',
    'support.type',
    'entity.name.type',
  ],
  '--code-keyword': ['keyword', 'storage', 'keyword.operator.new', 'keyword.operator.expression', 'entity.name.tag'],
  '--code-function': ['entity.name.function', 'support.function', 'meta.function-call.generic'],
  '--color-text': ['keyword.operator', 'meta.template.expression'],
};

/** Its colours are the site's tokens, so one highlighted text serves the light theme and the dark. */
const THEME: ThemeRegistration = {
  name: 'guilab',
  fg: 'var(--color-text)',
  bg: 'transparent',
  settings: Object.entries(SCOPES).map(([token, scope]) => ({ scope, settings: { foreground: `var(${token})` } })),
};

/** Tells the stylesheet how far each line is indented, so that a line which wraps stays under its own start. */
const wrapping: ShikiTransformer = {
  pre(node) {
    node.properties = {};
  },
  line(node, number) {
    const indent = this.source.split('\n')[number - 1]?.search(/\S/) ?? 0;
    node.properties = indent > 0 ? { style: `--indent:${indent}` } : {};
  },
  span(node, _line, _column, _parent, { content }) {
    if (node.properties.style === `color:${THEME.fg}`) node.properties = {};
    // A browser would break a key such as '-NAME-' at its hyphen.
    if (/^\S{0,20}-\S{0,20}$/.test(content)) node.properties.class = 'whole';
  },
};

let highlighter: Promise<Highlighter> | undefined;

/** Gives a `pre` element as HTML. A language that is not known is shown plain. */
export async function highlight(code: string, language: string): Promise<string> {
  const { createHighlighter, bundledLanguages } = await import('shiki');
  const shiki = await (highlighter ??= createHighlighter({ themes: [THEME], langs: [] }));
  const lang = Object.hasOwn(bundledLanguages, language) ? (language as BundledLanguage) : 'text';
  if (lang !== 'text' && !shiki.getLoadedLanguages().includes(lang)) await shiki.loadLanguage(lang);
  return shiki.codeToHtml(code.trimEnd(), {
    lang,
    theme: 'guilab',
    mergeSameStyleTokens: true,
    mergeWhitespaces: false,
    // The result is kept, so a busy moment must not leave a line plain for good.
    tokenizeTimeLimit: 0,
    transformers: [wrapping],
  });
}
