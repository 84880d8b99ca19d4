import type { PageServices } from '../../view/element-view';
import type { FromFrame } from './frame-messages';

/** The frame's end of what views ask of the page. */
export class PageLink implements PageServices {
  readonly #post: (message: FromFrame) => void;
  readonly #modules = new Map<string, Promise<unknown>>();
  readonly #requests = new Map<string, (text: string | undefined) => void>();

  constructor(post: (message: FromFrame) => void) {
    this.#post = post;
  }

  loadModule<Exports>(name: string): Promise<Exports> {
    const loading = this.#modules.get(name) ?? this.#load(name);
    this.#modules.set(name, loading);
    return loading as Promise<Exports>;
  }

  assetArrived(name: string, text: string | undefined): void {
    this.#requests.get(name)?.(text);
    this.#requests.delete(name);
  }

  download(name: string, content: Uint8Array): void {
    if (navigator.userActivation?.isActive !== false) this.#post({ type: 'download', name, content });
  }

  pickFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
    const picker = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    return new Promise((resolve) => {
      picker.addEventListener('change', () => resolve([...(picker.files ?? [])]));
      picker.addEventListener('cancel', () => resolve([]));
      picker.click();
    });
  }

  async #load(name: string): Promise<unknown> {
    const text = await new Promise<string | undefined>((resolve) => {
      this.#requests.set(name, resolve);
      this.#post({ type: 'load', name });
    });
    if (text === undefined) {
      // Forgotten, so that the next run tries again.
      this.#modules.delete(name);
      throw new Error(`${name} could not be loaded. Check your connection and run again.`);
    }
    const module = { exports: {} };
    new Function('module', 'exports', text)(module, module.exports);
    return module.exports;
  }
}
