import { GuiError } from '../kernel/errors';
import { type Parsed, type Reader, signature } from '../options/signature';

type ReaderTable = Record<string, Reader<unknown>>;

/** The parser of a call whose arguments may all be given by position, in order, and must include the `needed` ones. */
export function call<Needed extends ReaderTable, Optional extends ReaderTable>(
  owner: string,
  needed: Needed,
  optional: Optional,
): (args: readonly unknown[]) => Required<Parsed<Needed>> & Parsed<Optional> {
  const readers = { ...needed, ...optional };
  const parse = signature(owner, Object.keys(readers), readers);
  const names = Object.keys(needed);
  return (args) => {
    const parsed: Record<string, unknown> = parse(args);
    const missing = names.find((name) => parsed[name] === undefined);
    if (missing) throw new GuiError(`${owner} needs its ${missing}.`, { hint: `It takes ${names.join(', then ')}.` });
    return parsed as Required<Parsed<Needed>> & Parsed<Optional>;
  };
}
