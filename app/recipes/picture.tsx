'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { assetUrl, fetchAsset, importModule } from '@/app/workbench/assets';
import type { Assets } from '@/app/workbench/program';
import type * as Pictures from '@/sandbox-runtime/host/picture/picture';
import styles from './gallery.module.css';

let pictureStyles: Promise<string> | undefined;

/** Gives a function that draws the recipe's windows, once all that it needs has arrived. */
async function loadPicture(href: string, assets: Assets): Promise<(frame: HTMLElement) => () => void> {
  pictureStyles ??= fetchAsset(assets, 'pictures.css').then((response) => response.text());
  const [{ drawPicture }, styles, patches] = await Promise.all([
    importModule(assetUrl(assets, 'pictures.js')) as Promise<typeof Pictures>,
    pictureStyles,
    fetch(`/content/pictures${href}`).then((response) => (response.ok ? response.json() : [])),
  ]);
  const loadModule = <Exports,>(name: string): Promise<Exports> =>
    importModule(assetUrl(assets, `pictures-${name}`)) as Promise<Exports>;
  return (frame) => drawPicture(frame, patches, { styles, loadModule });
}

/** A recipe's real windows. It is drawn only while it is near the screen, so a long gallery stays light. */
export function Picture({ href, assets }: { href: string; assets: Assets }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const frame = ref.current;
    if (!frame) return;
    let loading: ReturnType<typeof loadPicture> | undefined;
    let near = false;
    let erase: (() => void) | undefined;

    async function update(isNear: boolean): Promise<void> {
      near = isNear;
      if (!near) {
        erase?.();
        erase = undefined;
        return;
      }
      try {
        const draw = await (loading ??= loadPicture(href, assets));
        if (near && frame) erase ??= draw(frame);
      } catch {
        // The card does without its picture, and asks again when it next comes into view.
        loading = pictureStyles = undefined;
      }
    }

    const observer = new IntersectionObserver((entries) => void update(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: '500px',
    });
    observer.observe(frame);
    return () => {
      observer.disconnect();
      void update(false);
    };
  }, [href, assets]);

  return <div ref={ref} className={styles.picture} aria-hidden data-picture />;
}
