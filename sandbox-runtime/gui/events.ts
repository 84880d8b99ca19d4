/** The event when the user has closed the window with its X. */
export const WIN_CLOSED = null;
/** Another name for `WIN_CLOSED`. */
export const WINDOW_CLOSED = WIN_CLOSED;

/** The event when `read({ timeout })` has waited that long and nothing happened. */
export const TIMEOUT_EVENT = '__TIMEOUT__';
/** Another name for `TIMEOUT_EVENT`. */
export const TIMEOUT_KEY = TIMEOUT_EVENT;
/** Another name for `TIMEOUT_EVENT`. */
export const EVENT_TIMEOUT = TIMEOUT_EVENT;
