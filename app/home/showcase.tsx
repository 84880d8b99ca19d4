import type { ReactNode } from 'react';
import { CodeBlock } from '@/app/prose/code-block';
import { services } from '@/app/services';
import { LiveWindow } from '@/app/workbench/live-window';
import styles from './home.module.css';

/** A whole program beside the window that it is running. */
export async function Showcase(): Promise<ReactNode> {
  const { content, assets } = services();
  const source = content.welcome;
  const [html, bundle] = await Promise.all([content.highlighted(source), content.bundle(source)]);
  return (
    <div className={styles.showcase}>
      <div className={styles.code}>
        <p>The whole program</p>
        <CodeBlock html={html} />
      </div>
      <div className={styles.window}>
        <p>
          <span className={styles.live} /> Its window, running now. Try it.
        </p>
        <LiveWindow eager program={{ id: 'welcome', name: 'welcome', source, bundle, assets }} />
      </div>
    </div>
  );
}
