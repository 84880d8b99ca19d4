/** Somewhere for one program to run, with the library loaded. */
export interface Realm {
  close(): void;
}

export interface Realms {
  /** Programs share a thread with the view, so one that never waits cannot be stopped. */
  readonly limitedStop: boolean;
  /** The realm speaks the protocol over `port`. */
  open(port: MessagePort, purpose: keyof typeof SPARE_DELAY_MS): Realm;
}

/** A refusal is normally an error event. This is for a browser that says nothing at all. */
const PROBE_MS = 10_000;
/** The next spare leaves the processor to a program that has a window to draw. A checker will soon want another. */
const SPARE_DELAY_MS = { show: 300, check: 30 };

const scriptUrl = (code: string): string => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

function workersAllowed(): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const probe = new Worker(scriptUrl('postMessage(0); close();'));
    probe.onmessage = () => resolve(true);
    probe.onerror = () => resolve(false);
    setTimeout(() => resolve(false), PROBE_MS);
  }).catch(() => false);
}

function workerRealms(library: string): Realms {
  const url = scriptUrl(library);
  let spare: Worker | undefined;
  const warmUp = (delay: number): void => void setTimeout(() => (spare ??= new Worker(url)), delay);
  warmUp(SPARE_DELAY_MS.show);
  return {
    limitedStop: false,
    open(port, purpose) {
      const worker = spare ?? new Worker(url);
      spare = undefined;
      warmUp(SPARE_DELAY_MS[purpose]);
      worker.postMessage(null, [port]);
      return { close: () => worker.terminate() };
    },
  };
}

const INNER_FRAME = `<script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  (0, eval)(data);
  guilabConnect(ports[0]);
};
</script>`;

/** Each program gets a sandboxed frame of its own, with its own opaque origin, so it cannot reach into the view. */
function frameRealms(library: string): Realms {
  return {
    limitedStop: true,
    open(port) {
      const frame = document.createElement('iframe');
      frame.setAttribute('sandbox', 'allow-scripts');
      frame.inert = true;
      // Browsers slow the timers of a frame that is not displayed, so it is one pixel behind the desktop.
      frame.style.cssText = 'position: fixed; inset: 0; z-index: -1; width: 1px; height: 1px; border: 0';
      frame.srcdoc = INNER_FRAME;
      frame.addEventListener('load', () => frame.contentWindow?.postMessage(library, '*', [port]), { once: true });
      document.body.append(frame);
      return { close: () => frame.remove() };
    },
  };
}

export async function chooseRealms(library: string, withoutWorkers: boolean): Promise<Realms> {
  return !withoutWorkers && (await workersAllowed()) ? workerRealms(library) : frameRealms(library);
}
