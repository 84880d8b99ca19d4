import { currentTheme } from '@/app/ui/theme';
import { Sandbox } from '@/sandbox-runtime/host/browser/sandbox';
import { assetUrl } from '../assets';
import type { Assets } from '../program';

export function createSandbox(container: HTMLElement, assets: Assets, title?: string): Sandbox {
  return new Sandbox(container, {
    frame: { url: assetUrl(assets, 'frame.html') },
    assets: Object.fromEntries(Object.entries(assets).map(([name, url]) => [name, { url }])),
    appearance: currentTheme(),
    title,
  });
}
