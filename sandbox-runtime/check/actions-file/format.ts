import { z } from 'zod';
import { ActionsError } from './error';

type Key = string | number | Key[];
const key: z.ZodType<Key> = z.lazy(() =>
  z.union([z.string(), z.number(), z.array(key)], 'must be text, a number or an array'),
);

/** Each kind of action, under the name of the field that marks it. */
const KINDS = {
  click: z.strictObject({ click: key, at: z.tuple([z.number(), z.number()]).optional() }),
  type: z.strictObject({ type: key, text: z.string() }),
  press: z.strictObject({ press: z.string().min(1), on: key.optional() }),
  select: z
    .strictObject({
      select: key,
      item: z.union([z.string(), z.number().transform(String)]).optional(),
      row: z.int().min(0).optional(),
      add: z.boolean().optional(),
    })
    .refine(({ item, row }) => (item === undefined) !== (row === undefined), 'needs either "item" or "row"'),
  slide: z.strictObject({ slide: key, to: z.number() }),
  spin: z.strictObject({ spin: key, by: z.int().min(-10_000).max(10_000) }),
  menu: z.strictObject({ menu: z.array(z.string()).min(1), on: key.optional() }),
  wait: z.strictObject({ wait: z.number().min(0) }),
  close: z.strictObject({ close: z.literal(true) }),
};

export type FileAction = z.infer<(typeof KINDS)[keyof typeof KINDS]>;

function parseAction(entry: unknown, index: number): FileAction {
  const kind = Object.entries(KINDS).find(([name]) => typeof entry === 'object' && entry !== null && name in entry);
  const where = `Action ${index + 1}, ${JSON.stringify(entry)}`;
  if (!kind) throw new ActionsError(`${where}, is not an action. Each has one of: ${Object.keys(KINDS).join(', ')}.`);
  const { data, error } = kind[1].safeParse(entry);
  if (data) return data;
  const reasons = error.issues.map(({ path, message }) =>
    path.length > 0 ? `"${path.join('.')}": ${message}` : message,
  );
  throw new ActionsError(`${where}: ${reasons.join('; ')}.`);
}

export function parseActions(text: string): FileAction[] {
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    throw new ActionsError(`It is not JSON. ${(error as Error).message}`);
  }
  if (!Array.isArray(entries))
    throw new ActionsError('It must be a JSON array of actions, such as [{ "click": "OK" }].');
  return entries.map(parseAction);
}
