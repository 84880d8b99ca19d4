import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { assetUrl } from '../assets';
import type { Assets } from '../program';
import { FRAME_TITLE } from './create-sandbox';

const never = (): (() => void) => () => undefined;

/** The frame in the server's HTML, so that it is fetched along with the page's scripts. `Sandbox` takes it over. */
export function EarlyFrame({ assets }: { assets: Assets }): ReactNode {
  const hydrating = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [fromServer] = useState(hydrating);
  return fromServer && <iframe sandbox="allow-scripts" title={FRAME_TITLE} src={assetUrl(assets, 'frame.html')} />;
}
