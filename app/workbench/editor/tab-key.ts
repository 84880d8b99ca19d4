import * as z from 'zod/mini';
import { Preference } from '../preference';

/** Whether Tab leaves the editor, as it leaves any other control, instead of indenting. */
export const tabMovesFocus = new Preference('tab-moves-focus', z.boolean(), false);
