import { ActionRecorder } from '../../check/actions-file/record';
import { LIMITS } from '../../protocol/limits';
import { parseMessage, type FromProgram, type ToProgram } from '../../protocol/messages';
import { copyToClipboard } from '../../view/clipboard';
import type { View } from '../../view/view';
import type { Realm, Realms } from './realms';
import type { SandboxEvent, Status } from './sandbox-events';

const PING_MS = 1_000;
/** Counted in pings rather than by the clock, so that a laptop waking from sleep raises no alarm. */
const PATIENCE = 3;

/** The program that is on show. It feeds the view, and passes on to the page everything else that it says. */
export class LiveProgram {
  readonly #view: View;
  readonly #emit: (event: SandboxEvent) => void;
  readonly #port: MessagePort;
  readonly #realm: Realm;
  readonly #running: Status;
  readonly #watchdog = setInterval(() => this.#watch(), PING_MS);
  #state: Status['state'] = 'starting';
  #sent = 0;
  #recorder?: ActionRecorder;
  #silentPings = 0;

  constructor(realms: Realms, view: View, emit: (event: SandboxEvent) => void) {
    const { port1, port2 } = new MessageChannel();
    this.#view = view;
    this.#emit = emit;
    this.#port = port1;
    this.#realm = realms.open(port2, 'show');
    this.#running = { state: 'running', limitedStop: realms.limitedStop };
    // The page must hear of the limit now: a program that never waits would leave no later chance.
    if (realms.limitedStop) this.#become(this.#running);
    port1.onmessage = ({ data }) => {
      const message = typeof data === 'string' && data.length <= LIMITS.messageSize && parseMessage(data);
      if (message) this.#receive(message);
    };
  }

  /** Gives the number of the message. */
  send(message: ToProgram): number {
    this.#port.postMessage(JSON.stringify(message));
    this.#sent++;
    if (message.type === 'start' && message.trace) this.#recorder = new ActionRecorder(this.#view.scene);
    const recorded = message.type === 'action' && this.#recorder?.record(message.action, this.#sent);
    if (recorded) this.#emit({ type: 'acted', recorded });
    return this.#sent;
  }

  close(): void {
    clearInterval(this.#watchdog);
    this.#port.onmessage = null;
    this.#port.close();
    this.#realm.close();
  }

  #receive(message: FromProgram): void {
    if (this.#state === 'starting') this.#become(this.#running);
    if ('seen' in message) this.#recorder?.answered(message.seen);
    if (message.type === 'patches') {
      this.#view.apply(message.patches, message.seen);
      // The library stops at the limit with a better message, so only forged patches get this far.
      if (this.#view.nodeCount > 2 * LIMITS.nodes) this.#fail('The program made too many elements, so it was stopped.');
      return;
    }
    if (message.type === 'clipboard') return this.#copy(message.text);
    this.#emit({ type: 'message', message });
    if (message.type === 'idle') {
      this.#silentPings = 0;
      this.#view.idle(message.seen);
      if (this.#state === 'notResponding') this.#become(this.#running);
    } else if (message.type === 'exit') {
      this.close();
      this.#view.freeze();
      this.#become({ state: 'ended', failed: message.failed });
    }
  }

  #copy(text: string): void {
    if (copyToClipboard(text)) return;
    const message = 'The browser did not let clipboardSet copy, because the user had not just clicked or typed.';
    this.#receive({ type: 'problem', severity: 'warning', message, stack: [] });
  }

  #fail(reason: string): void {
    this.#receive({ type: 'problem', severity: 'error', message: reason, stack: [] });
    this.#receive({ type: 'exit', failed: true });
  }

  #watch(): void {
    if (this.#state === 'starting') this.#become(this.#running);
    if (this.#silentPings === 0) this.send({ type: 'ping' });
    if (this.#silentPings++ === PATIENCE) this.#become({ state: 'notResponding' });
  }

  #become(status: Status): void {
    this.#state = status.state;
    this.#view.setBusy(status.state === 'notResponding');
    this.#emit({ type: 'status', status });
  }
}
