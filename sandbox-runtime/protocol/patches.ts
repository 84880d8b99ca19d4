import * as v from 'valibot';
import { kindSchema, nodeIdSchema, propNameSchema, propsSchema } from './props';

/** The four ways a program changes what is on screen. A batch is applied whole, so order within it is free. */
export const patchSchema = v.variant('op', [
  v.object({ op: v.literal('create'), id: nodeIdSchema, kind: kindSchema, props: propsSchema }),
  v.object({ op: v.literal('set'), id: nodeIdSchema, props: propsSchema, unset: v.optional(v.array(propNameSchema)) }),
  /** Adds to the end of list or text props, so that a long log or drawing is not sent again. */
  v.object({ op: v.literal('append'), id: nodeIdSchema, props: propsSchema }),
  /** Removes one node. Its children are removed by patches of their own. */
  v.object({ op: v.literal('remove'), id: nodeIdSchema }),
]);
export type Patch = v.InferOutput<typeof patchSchema>;
