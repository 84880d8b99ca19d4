// The library as a browser runs it. Built to dist/runtime/worker.js.
import { boot } from '../gui/kernel/kernel';
import { paced } from './browser/pace';

// Taken now, because booting removes the engine's globals before the program can reach them.
const realEval = eval;
const realNow = Date.now;
const realSetTimeout = setTimeout.bind(globalThis);
const realClearTimeout = clearTimeout.bind(globalThis);

function connect(port: MessagePort): void {
  const post = paced(port.postMessage.bind(port));
  // A message to oneself is the quickest way to wait for all promise jobs: timers are clamped and throttled.
  const { port1: wakeUp, port2: woken } = new MessageChannel();
  const wake = wakeUp.postMessage.bind(wakeUp);
  const deferred: (() => void)[] = [];
  woken.onmessage = () => deferred.shift()?.();
  let alarm: ReturnType<typeof setTimeout> | undefined;

  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    kernel.uncaught(event.reason);
  });
  const kernel = boot({
    post,
    evaluate: (code) => realEval(`${code}\n//# sourceURL=program.js`),
    defer(task) {
      deferred.push(task);
      wake(null);
    },
    setAlarm(ms, task) {
      realClearTimeout(alarm);
      alarm = realSetTimeout(task, Math.min(ms, 2 ** 31 - 1));
    },
    now: realNow,
  });
  port.onmessage = ({ data }) => kernel.receive(data);
}

Error.stackTraceLimit = 50;
if ('document' in globalThis) Object.assign(globalThis, { guilabConnect: connect });
else addEventListener('message', ({ ports: [port] }) => port && connect(port), { once: true });
