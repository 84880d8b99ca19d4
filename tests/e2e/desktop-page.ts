// The script of the bare page in desktop.ts. It shows what the sandbox reports, for tests to read.
import { Sandbox, type SandboxEvent, type SandboxOptions } from '@/sandbox-runtime/host/browser/sandbox';

declare global {
  interface Window {
    sandbox: Sandbox;
    events: SandboxEvent[];
    openSandbox(options: SandboxOptions): void;
  }
}

const part = (id: string) => document.getElementById(id)!;
const KEPT = 100_000;

window.events = [];
window.openSandbox = (options) => {
  window.sandbox?.dispose();
  window.sandbox = new Sandbox(part('desktop'), options);
  window.sandbox.subscribe((event) => {
    if (window.events.push(event) > 1_000) window.events.shift();
    if (event.type === 'status') part('status').textContent = event.status.state;
    if (event.type === 'status' && event.status.state === 'starting')
      part('output').textContent = part('problems').textContent = '';
    if (event.type !== 'message') return;
    const { message } = event;
    if (message.type === 'output')
      part('output').textContent = (part('output').textContent + message.text).slice(-KEPT);
    if (message.type === 'problem') part('problems').append(`${message.severity}: ${message.message}\n`);
  });
};
