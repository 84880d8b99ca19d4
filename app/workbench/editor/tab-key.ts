import * as v from 'valibot';
import { Preference } from '../preference';

/** Whether Tab leaves the editor, as it leaves any other control, instead of indenting. */
export const tabMovesFocus = new Preference('tab-moves-focus', v.boolean(), false);
