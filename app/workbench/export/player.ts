// The entry of the asset player.js: the script of the page that sandbox-runtime/export/html.ts writes.
import './player.css';
import { locate } from '@/sandbox-runtime/compile/locate';
import type { ExportedProgram } from '@/sandbox-runtime/export/html';
import { Sandbox, type ProgramMessage } from '@/sandbox-runtime/host/browser/sandbox';
import { OutputLog } from '../run/output-log';
import { PrivateDisk } from '../run/private-disk';
import { statusLabel } from '../run/run-state';

function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

const { name, bundle, call, disk: shipped, assets }: ExportedProgram = JSON.parse(part('program').textContent ?? '');
const dark = matchMedia('(prefers-color-scheme: dark)');
const output = new OutputLog();
const disk = new PrivateDisk(`export:${location.pathname}`, shipped);
const sandbox = new Sandbox(part('desktop'), {
  frame: { text: assets['frame.html'] ?? '' },
  assets: Object.fromEntries(Object.entries(assets).map(([asset, text]) => [asset, { text }])),
  appearance: dark.matches ? 'dark' : 'light',
});

async function run(): Promise<void> {
  output.clear();
  sandbox.run(bundle, { name, call, disk: await disk.read() }, { focus: true });
}

function hear(message: ProgramMessage): void {
  if (message.type === 'output') output.append(message.stream, message.text);
  if (message.type === 'file') disk.write(message.path, message.content);
  if (message.type !== 'problem') return;
  const { location, severity, message: text, hint } = locate(message, bundle);
  const place = location ? `${location.file}:${location.line}: ` : '';
  output.append('err', `${place}${severity}: ${text}\n${hint ? `  ${hint}\n` : ''}`);
}

output.printed.subscribe(() => {
  const spans = output.printed
    .get()
    .chunks.map(({ stream, text }) =>
      Object.assign(document.createElement('span'), { className: stream, textContent: text }),
    );
  part('output').replaceChildren(...spans);
  part('output').scrollTop = part('output').scrollHeight;
});

sandbox.subscribe((event) => {
  if (event.type === 'status') part('status').textContent = statusLabel(event.status);
  if (event.type === 'message') hear(event.message);
  if (event.type === 'shortcut' && event.name === 'run') void run();
});

dark.addEventListener('change', () => sandbox.setAppearance(dark.matches ? 'dark' : 'light'));
part('run').addEventListener('click', () => void run());
part('stop').addEventListener('click', () => sandbox.stop());
void run();
