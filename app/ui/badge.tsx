import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './tone.module.css';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'info';

export function Badge({ tone = 'neutral', className, ...rest }: { tone?: Tone } & ComponentProps<'span'>): ReactNode {
  return <span className={classNames(styles.badge, styles[tone], className)} {...rest} />;
}
