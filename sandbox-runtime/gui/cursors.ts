import { nearest } from './kernel/spelling';
import { wrongValue } from './options/readers';
import type { Reader } from './options/signature';

/** Each CSS cursor, then the Tk names that look most like it. */
const CURSORS = `default arrow left_ptr right_ptr top_left_arrow center_ptr, pointer hand1 hand2, text xterm ibeam,
  crosshair cross tcross cross_reverse target dotbox dot circle pencil spraycan, cell plus, wait watch clock,
  progress starting, help question_arrow, move fleur size sizing exchange, not-allowed no x_cursor pirate,
  ew-resize sb_h_double_arrow size_we left_side right_side, ns-resize sb_v_double_arrow double_arrow size_ns top_side
  bottom_side, nwse-resize size_nw_se top_left_corner bottom_right_corner, nesw-resize size_ne_sw top_right_corner
  bottom_left_corner, none, grab, grabbing, copy, zoom-in, zoom-out`;

export const cursor: Reader<string> = (value, what) => {
  const name = String(value).toLowerCase() || 'default';
  const families = CURSORS.split(',').map((names) => names.trim().split(/\s+/));
  const [css] = families.find((names) => names.includes(name)) ?? [];
  if (css) return css;
  const similar = nearest(name, families.flat());
  const hint = similar
    ? `Did you mean '${similar}'?`
    : "Try 'hand2', 'crosshair', 'xterm', 'watch', 'fleur' or 'none'.";
  throw wrongValue(what, 'the name of a mouse pointer', value, hint);
};
