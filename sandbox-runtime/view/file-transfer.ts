import { LIMITS } from '../protocol/limits';
import type { PropName } from '../protocol/props';
import type { ElementContext } from './element-view';

/** `undefined` if the file has gone, or is one that the browser may not read. */
function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:([^,]*,)?/, ''));
    reader.onerror = () => resolve(undefined);
    reader.readAsDataURL(file);
  });
}

async function upload({ page, send }: ElementContext, accept: string): Promise<void> {
  for (const file of await page.pickFiles({ accept, multiple: true })) {
    const base64 = file.size > LIMITS.diskSize ? undefined : await base64Of(file);
    send({ type: 'upload', name: file.name, size: file.size, base64 });
  }
}

/** Lets a button carry files between the user's computer and the program. Call the result after each change. */
export function transferFiles(button: HTMLElement, context: ElementContext): (changed: ReadonlySet<PropName>) => void {
  // One download for one press, so that a replay saves nothing.
  let pressed = false;
  button.addEventListener('click', () => {
    pressed = true;
    if (context.node.props.upload !== undefined) void upload(context, context.node.props.upload);
  });
  return (changed) => {
    const { download } = context.node.props;
    if (!pressed || !download || !changed.has('download')) return;
    pressed = false;
    context.page.download(
      download.name,
      Uint8Array.from(atob(download.base64), (byte) => byte.charCodeAt(0)),
    );
  };
}
