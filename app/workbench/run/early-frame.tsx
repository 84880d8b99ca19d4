import { useState, type ReactNode } from 'react';
import { useHydrated } from '@/app/ui/use-hydrated';
import { FRAME_TITLE } from '@/sandbox-runtime/host/browser/sandbox';
import { assetUrl } from '../assets';
import type { Assets } from '../program';

/** The frame in the server's HTML, so that it is fetched along with the page's scripts. `Sandbox` takes it over. */
export function EarlyFrame({ assets }: { assets: Assets }): ReactNode {
  const [fromServer] = useState(!useHydrated());
  return fromServer && <iframe sandbox="allow-scripts" title={FRAME_TITLE} src={assetUrl(assets, 'frame.html')} />;
}
