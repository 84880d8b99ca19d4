import * as z from 'zod/mini';
import { kindSchema, nodeIdSchema, propNameSchema, propsSchema } from './props';

/** The four ways a program changes what is on screen. A batch is applied whole, so order within it is free. */
export const patchSchema = z.discriminatedUnion('op', [
  z.object({ op: z.literal('create'), id: nodeIdSchema, kind: kindSchema, props: propsSchema }),
  z.object({ op: z.literal('set'), id: nodeIdSchema, props: propsSchema, unset: z.optional(z.array(propNameSchema)) }),
  /** Adds to the end of list or text props, so that a long log or drawing is not sent again. */
  z.object({ op: z.literal('append'), id: nodeIdSchema, props: propsSchema }),
  /** Removes one node. Its children are removed by patches of their own. */
  z.object({ op: z.literal('remove'), id: nodeIdSchema }),
]);
export type Patch = z.infer<typeof patchSchema>;
