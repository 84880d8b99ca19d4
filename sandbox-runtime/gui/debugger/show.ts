import { link, send } from '../kernel/link';

/**
 * Opens the debugger's Variables and REPL tabs under the window, as the Debug button does. The program goes on as
 * usual. Under a checker and on the command line it does nothing.
 *
 * @example
 * sg.showDebuggerWindow();
 * const window = sg.Window('Counter', [[sg.Button('Add one')]]);
 * let count = 0;
 * while ((await window.read())[0] !== sg.WIN_CLOSED) count++;
 * console.log(count);
 */
export function showDebuggerWindow(): void {
  if (link.options.trace) send({ type: 'showDebugger' });
}

export { showDebuggerWindow as showDebuggerPopoutWindow };
