import { samePoint } from '../../view/placement';
import type { Point } from '../../protocol/props';
import { View } from '../../view/view';
import { FRAME_LOADED, type FromFrame, type Greeting, type ToFrame } from './frame-messages';
import { LiveProgram } from './live-program';
import { createOutbox } from './outbox';
import { PageLink } from './page-services';
import { chooseRealms, type Realm, type Realms } from './realms';
import type { SandboxEvent } from './sandbox-events';

/** The inside of the sandboxed frame. It does as the page says, and shows one program or recording at a time. */
class Frame {
  readonly #post: (message: FromFrame) => void;
  readonly #realms: Realms;
  readonly #page: PageLink;
  readonly #headless = new Map<number, Realm>();
  #emit: (event: SandboxEvent) => void = () => {};
  #view: View;
  #program?: LiveProgram;
  #inspecting = false;

  constructor(port: MessagePort, realms: Realms) {
    this.#post = (message) => port.postMessage(message);
    this.#realms = realms;
    this.#page = new PageLink(this.#post);
    this.#view = this.#createView(0);
    port.onmessage = ({ data }: MessageEvent<ToFrame>) => this.#obey(data);
    addEventListener('keydown', (event) => this.#forwardShortcut(event), true);
    // Later, because a click or Tab that brings the keyboard here goes on to focus an element of its own choosing.
    addEventListener('focus', () => setTimeout(() => document.activeElement === document.body && this.#view.focus()));
  }

  #obey(command: ToFrame): void {
    switch (command.type) {
      case 'run':
        this.#clear(command.turn);
        this.#program = new LiveProgram(this.#realms, this.#view, this.#emit);
        this.#program.send({ ...command.options, type: 'start', code: command.code });
        break;
      case 'stop':
        this.#clear(command.turn);
        break;
      case 'show':
        this.#clear(command.turn);
        this.#show(command.steps);
        break;
      case 'send':
        this.#program?.send(command.message);
        break;
      case 'appearance':
        document.documentElement.dataset.appearance = command.appearance;
        break;
      case 'inspect':
        this.#inspecting = command.on;
        this.#view.setInspecting(command.on);
        break;
      case 'open':
        this.#headless.set(command.realm, this.#realms.open(command.port, 'check'));
        this.#post({ type: 'opened', realm: command.realm });
        break;
      case 'close':
        this.#headless.get(command.realm)?.close();
        this.#headless.delete(command.realm);
        break;
      case 'asset':
        this.#page.assetArrived(command.name, command.text);
    }
  }

  #clear(turn: number): void {
    this.#program?.close();
    this.#program = undefined;
    this.#view.dispose();
    this.#view = this.#createView(turn);
  }

  #createView(turn: number): View {
    const emit = createOutbox((events) => this.#post({ type: 'events', turn, events }));
    let reported: Point = [0, 0];
    const view = new View({
      page: this.#page,
      send: (action) => this.#program?.send({ type: 'action', action }) ?? 0,
      inspected: (node, chosen) => emit({ type: 'inspect', node, chosen }),
      resized(extent) {
        if (!samePoint(extent, reported)) emit({ type: 'extent', width: extent[0], height: extent[1] });
        reported = extent;
      },
    });
    this.#emit = emit;
    view.setInspecting(this.#inspecting);
    document.body.append(view.root);
    return view;
  }

  #show(steps: Extract<ToFrame, { type: 'show' }>['steps']): void {
    const launch = steps.findLastIndex((step) => step.launch);
    for (const { patches } of steps.slice(Math.max(0, launch))) this.#view.apply(patches);
    this.#view.freeze();
    const target = steps.at(-1)?.target;
    if (target !== undefined) this.#view.mark(target);
  }

  #forwardShortcut(event: KeyboardEvent): void {
    const isRun = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    // The program hears the key too, and one that listens for keys may have a use of its own for it.
    if (isRun && !this.#view.listensForKeys(event.target)) this.#emit({ type: 'shortcut', name: 'run' });
    if (event.key === 'Escape' && this.#inspecting) this.#emit({ type: 'shortcut', name: 'escape' });
  }
}

const announcement = `${FRAME_LOADED} ${Math.random()}`;
const announce = (): void => parent.postMessage(announcement, '*');

addEventListener('message', function greeted({ source, data, ports: [port] }: MessageEvent<Greeting>) {
  if (source !== parent) return;
  if (!port) return announce();
  removeEventListener('message', greeted);
  const library: string = JSON.parse(document.getElementById('library')?.textContent ?? '""');
  void chooseRealms(library, data.withoutWorkers).then((realms) => new Frame(port, realms));
});
announce();
