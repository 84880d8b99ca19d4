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

/** The event when the user presses the X of a window that has `enableCloseAttemptedEvent`. */
export const WINDOW_CLOSE_ATTEMPTED_EVENT = '-WINDOW CLOSE ATTEMPTED-';
/** Another name for `WINDOW_CLOSE_ATTEMPTED_EVENT`. */
export const WIN_CLOSE_ATTEMPTED_EVENT = WINDOW_CLOSE_ATTEMPTED_EVENT;
/** Another name for `WINDOW_CLOSE_ATTEMPTED_EVENT`. */
export const WIN_X_EVENT = WINDOW_CLOSE_ATTEMPTED_EVENT;

/** The event of a timer that `window.timerStart` started without a key. */
export const TIMER_KEY = '__TIMER EVENT__';
/** Another name for `TIMER_KEY`. */
export const EVENT_TIMER = TIMER_KEY;

/** The event when the user moves or resizes a window that has `enableWindowConfigEvents`. */
export const WINDOW_CONFIG_EVENT = '__WINDOW CONFIG__';
