/** What a runaway program is told, whether the library, an engine or a checker catches it. */
export const RUNAWAYS = {
  busy: {
    message: 'The program kept computing and never waited for the user, so it was stopped.',
    hint: 'Look for a loop that never ends. An event loop needs await window.read() inside it.',
  },
  recursion: {
    message: 'A function kept calling itself until there was no room for another call.',
    hint: 'Give the function a case in which it returns without calling itself.',
  },
  memory: {
    message: 'The program ran out of memory.',
    hint: 'Look for a loop that keeps adding to an array or to some text.',
  },
  timers: {
    message: 'The program was still running long after its windows had closed, so it was stopped.',
    hint: 'Look for a setInterval without a clearInterval, or a loop with sg.sleep that never ends.',
  },
} as const;
