import type { Connection, Engine } from '../../protocol/engine';
import type { FromProgram, StartOptions, ToProgram } from '../../protocol/messages';
import type { Bundle } from '../../protocol/program';
import type { Step } from '../../protocol/results';
import { FRAME_LOADED, type FromFrame, type Greeting, type ToFrame } from './frame-messages';
import type { Appearance, Asset, SandboxEvent, Status } from './sandbox-events';
import { saveFile } from './save-file';

export type { Appearance, Asset, ProgramMessage, SandboxEvent, Status } from './sandbox-events';

export interface SandboxOptions {
  /** The asset `frame.html`. */
  frame: Asset;
  /** Scripts that views load when they need them, by asset name. */
  assets?: Record<string, Asset>;
  /** The frame's name for screen readers. */
  title?: string;
  appearance?: Appearance;
  /** Behaves as in a browser that refuses workers in a sandboxed frame. */
  withoutWorkers?: boolean;
}

export const FRAME_TITLE = 'Program windows';

/** How long after its `load` event a frame that has said nothing counts as broken. */
const SILENCE_MS = 5_000;
const NOT_LOADED = 'The desktop that programs run on could not be loaded. Check your connection and run again.';

/**
 * The page's handle on a sandboxed frame, which fills `container`. Every method can be called at once: commands wait
 * until the frame has loaded. A frame that the server has put in `container` already is taken over.
 */
export class Sandbox {
  readonly iframe: HTMLIFrameElement;
  /** Fresh realms with no view, for checkers. They do not disturb the program on show. */
  readonly engine: Engine = { open: (listener) => this.#openRealm(listener) };

  readonly #options: SandboxOptions;
  readonly #listeners = new Set<(event: SandboxEvent) => void>();
  readonly #lifetime = new AbortController();
  readonly #opening = new Map<number, { resolve(): void; reject(error: Error): void }>();
  #channel = new MessageChannel();
  #link: 'loading' | 'connected' | 'broken' = 'loading';
  #status: Status = { state: 'blank' };
  #appearance: Appearance;
  #announcement?: string;
  #wantsFocus = false;
  #turn = 0;
  #realms = 0;
  #silence?: ReturnType<typeof setTimeout>;

  constructor(container: HTMLElement, options: SandboxOptions) {
    this.#options = options;
    this.#appearance = options.appearance ?? 'light';
    const early = container.querySelector('iframe');
    const iframe = (this.iframe = early ?? document.createElement('iframe'));
    const { signal } = this.#lifetime;
    iframe.setAttribute('sandbox', 'allow-scripts');
    iframe.title = options.title ?? FRAME_TITLE;
    Object.assign(iframe.style, { display: 'block', width: '100%', height: '100%', border: '0' });
    addEventListener('message', (event) => this.#greet(event), { signal });
    iframe.addEventListener('load', () => this.#expectGreeting(), { signal });
    if (early) {
      this.#takeOver();
    } else {
      this.#load();
      container.append(iframe);
    }
  }

  get status(): Status {
    return this.#status;
  }

  /** Returns a function that ends the subscription. */
  subscribe(listener: (event: SandboxEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Replaces whatever is running or on show. The program takes the keyboard from the page only with `focus`. */
  run(bundle: Pick<Bundle, 'code'>, options: StartOptions, { focus = false } = {}): void {
    if (this.#link === 'broken') this.#load();
    this.#wantsFocus = false;
    if (focus) this.focus();
    this.#post({ type: 'run', turn: ++this.#turn, code: bundle.code, options });
    this.#emit({ type: 'status', status: { state: 'starting' } });
  }

  /** Ends the program, whatever it is doing, and clears the desktop. */
  stop(): void {
    this.#wantsFocus = false;
    this.#post({ type: 'stop', turn: ++this.#turn });
    this.#emit({ type: 'status', status: { state: 'stopped' } });
  }

  /** Sends a message to the running program. */
  send(message: ToProgram): void {
    this.#post({ type: 'send', message });
  }

  /** Ends any program, and draws the desktop as it was after the last of `steps`, with that step's target marked. */
  show(steps: readonly Step[]): void {
    if (this.#link === 'broken') this.#load();
    const drawn = steps.map(({ patches, target, launch }) => ({ patches, target, launch }));
    this.#post({ type: 'show', turn: ++this.#turn, steps: drawn });
    this.#emit({ type: 'status', status: { state: 'blank' } });
  }

  setAppearance(appearance: Appearance): void {
    this.#appearance = appearance;
    this.#post({ type: 'appearance', appearance });
  }

  /** While on, pointing at a widget or tabbing to it raises `inspect` events, and the program hears nothing. */
  setInspecting(on: boolean): void {
    this.#post({ type: 'inspect', on });
  }

  /** Gives the keyboard to the front window. */
  focus(): void {
    // Focusing a frame that is still loading can leave Chromium sending every key to the page, even after a click.
    this.#wantsFocus = this.#link !== 'connected';
    if (!this.#wantsFocus) this.iframe.focus();
  }

  /** Removes the frame, and with it every program. */
  dispose(): void {
    this.#lifetime.abort();
    this.#listeners.clear();
    this.#disconnect('The sandbox has been closed.');
    this.iframe.remove();
  }

  #load(): void {
    this.#link = 'loading';
    this.#openChannel();
    const { frame } = this.#options;
    if ('url' in frame) this.iframe.src = frame.url;
    else this.iframe.srcdoc = frame.text;
  }

  #takeOver(): void {
    this.#openChannel();
    this.iframe.contentWindow?.postMessage(null, '*');
    // Its own `load` event may have passed, but the page's comes no sooner.
    if (document.readyState === 'complete') this.#expectGreeting();
    else addEventListener('load', () => this.#expectGreeting(), { signal: this.#lifetime.signal });
  }

  /** What is posted waits in the channel until the frame has been given its other end. */
  #openChannel(): void {
    this.#channel.port1.close();
    this.#channel = new MessageChannel();
    this.#channel.port1.onmessage = ({ data }: MessageEvent<FromFrame>) => this.#receive(data);
    this.setAppearance(this.#appearance);
  }

  #greet({ source, data }: MessageEvent): void {
    const frame = this.iframe.contentWindow;
    if (!frame || source !== frame || typeof data !== 'string' || !data.startsWith(FRAME_LOADED)) return;
    if (data === this.#announcement) return;
    this.#announcement = data;
    // Browsers load a frame afresh when it is moved within the page, and its program is then gone.
    if (this.#link !== 'loading') {
      this.#openChannel();
      this.stop();
    }
    this.#link = 'connected';
    clearTimeout(this.#silence);
    const greeting: Greeting = { withoutWorkers: this.#options.withoutWorkers ?? false };
    // The frame's origin is opaque, so it has no name to address.
    frame.postMessage(greeting, '*', [this.#channel.port2]);
    if (this.#wantsFocus) this.focus();
  }

  #expectGreeting(): void {
    if (this.#link !== 'loading') return;
    clearTimeout(this.#silence);
    this.#silence = setTimeout(() => {
      this.#disconnect(NOT_LOADED);
      this.#emit({ type: 'status', status: { state: 'failedToLoad', reason: NOT_LOADED } });
    }, SILENCE_MS);
  }

  #disconnect(reason: string): void {
    this.#link = 'broken';
    clearTimeout(this.#silence);
    this.#channel.port1.close();
    for (const { reject } of this.#opening.values()) reject(new Error(reason));
    this.#opening.clear();
  }

  #post(message: ToFrame): void {
    this.#channel.port1.postMessage(message, message.type === 'open' ? [message.port] : []);
  }

  #emit(event: SandboxEvent): void {
    if (event.type === 'status') this.#status = event.status;
    for (const listener of [...this.#listeners]) listener(event);
  }

  #receive(message: FromFrame): void {
    switch (message.type) {
      case 'events':
        // Asked anew for each event, because a listener may itself run or stop.
        for (const event of message.events) if (message.turn === this.#turn) this.#emit(event);
        break;
      case 'opened':
        this.#opening.get(message.realm)?.resolve();
        this.#opening.delete(message.realm);
        break;
      case 'load':
        void this.#readAsset(message.name).then((text) => this.#post({ type: 'asset', name: message.name, text }));
        break;
      case 'download':
        saveFile(message.name, message.content);
    }
  }

  async #readAsset(name: string): Promise<string | undefined> {
    const asset = new Map(Object.entries(this.#options.assets ?? {})).get(name);
    if (!asset || 'text' in asset) return asset?.text;
    return fetch(asset.url)
      .then((response) => (response.ok ? response.text() : undefined))
      .catch(() => undefined);
  }

  async #openRealm(listener: (message: FromProgram) => void): Promise<Connection> {
    // Only checkers need the schemas in the page, so a first visit does not wait for them.
    const { parseMessage } = await import('../../protocol/messages');
    if (this.#lifetime.signal.aborted) throw new Error('The sandbox has been closed.');
    if (this.#link === 'broken') this.#load();
    const realm = ++this.#realms;
    const { port1: port, port2 } = new MessageChannel();
    port.onmessage = ({ data }) => {
      const message = parseMessage(data);
      if (message) listener(message);
    };
    await new Promise<void>((resolve, reject) => {
      this.#opening.set(realm, { resolve, reject });
      this.#post({ type: 'open', realm, port: port2 });
    });
    return {
      send: (message) => port.postMessage(JSON.stringify(message)),
      close: () => {
        port.onmessage = null;
        port.close();
        this.#post({ type: 'close', realm });
      },
    };
  }
}
