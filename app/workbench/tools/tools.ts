import type { ComponentType } from 'react';
import { lazy } from '../lazy';
import { ChecksBadge } from './checks-badge';
import { Output } from './output';

/** A tab under the desktop. */
export interface Tool {
  /** `session.tool.set(id)` opens it. */
  id: string;
  label: string;
  /** Mounted only while its tab is open, so what must last belongs in the session. It fills a box and scrolls by itself. */
  Panel: ComponentType;
  /** Shown after the label. */
  Badge?: ComponentType;
  /** Without this, every program has the tab. */
  needs?: 'checks' | 'files' | 'debugger';
}

export const TOOLS: Tool[] = [
  { id: 'output', label: 'Output', Panel: Output },
  {
    id: 'checks',
    label: 'Checks',
    Panel: lazy('The checks', async () => (await import('./checks')).Checks),
    Badge: ChecksBadge,
    needs: 'checks',
  },
  { id: 'events', label: 'Events', Panel: lazy('The event log', async () => (await import('./events')).Events) },
  {
    id: 'inspector',
    label: 'Inspector',
    Panel: lazy('The inspector', async () => (await import('./inspector')).Inspector),
  },
  {
    id: 'variables',
    label: 'Variables',
    Panel: lazy('The debugger', async () => (await import('../debugger/variables')).Variables),
    needs: 'debugger',
  },
  {
    id: 'repl',
    label: 'REPL',
    Panel: lazy('The debugger', async () => (await import('../debugger/repl')).Repl),
    needs: 'debugger',
  },
  {
    id: 'files',
    label: 'Files',
    Panel: lazy('The list of files', async () => (await import('./files')).Files),
    needs: 'files',
  },
];
