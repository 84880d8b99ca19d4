import { useSyncExternalStore, useState, type ReactNode } from 'react';
import { assetUrl } from '../assets';
import type { Assets } from '../program';

const never = (): (() => void) => () => undefined;

/**
 * Asks for the frame along with the page's own scripts, rather than a round trip after them. It has to be a frame:
 * browsers cache those apart from what `<link rel="preload">` fetches.
 */
export function FramePreload({ assets }: { assets: Assets }): ReactNode {
  const fromServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [wanted] = useState(fromServer);
  return wanted && <iframe hidden sandbox="allow-scripts" src={assetUrl(assets, 'frame.html')} />;
}
