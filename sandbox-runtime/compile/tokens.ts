/** Finds each comment, string and template literal, even in a file that does not parse. */
export const COMMENTS_AND_STRINGS =
  /\/\*[\s\S]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`/g;
