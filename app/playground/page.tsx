import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { Playground } from './playground';

export const metadata: Metadata = {
  title: 'Playground',
  description: 'Write any program you like, in as many files as you like, and share it with a link.',
};

const source = {
  entry: 'main.ts',
  files: {
    'main.ts': `import * as sg from 'simplegui';

// This page is yours. Change anything, then press Run.
const window = sg.Window('Playground', [
  [sg.Text('Your name'), sg.Input({ key: '-NAME-', size: [20, 1] })],
  [sg.Text('', { key: '-GREETING-', size: [30, 1] })],
  [sg.Button('Greet'), sg.Button('Exit')],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;
  window['-GREETING-'].update(\`Hello, \${values['-NAME-']}!\`);
}
window.close();
`,
  },
};

export default async function PlaygroundPage(): Promise<ReactNode> {
  const { content, assets } = services();
  const bundle = await content.bundle(source);
  return (
    <>
      <h1 className="visually-hidden">Playground</h1>
      <Playground program={{ id: 'playground', name: 'playground', source, bundle, assets }} />
    </>
  );
}
