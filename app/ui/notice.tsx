import type { ComponentProps, ReactNode } from 'react';
import type { Tone } from './badge';
import { classNames } from './class-names';
import styles from './tone.module.css';

interface NoticeProps extends Omit<ComponentProps<'div'>, 'title'> {
  tone?: Tone;
  title?: ReactNode;
}

/** A tinted message. Give it `role="alert"` or `role="status"` where it appears in answer to something. */
export function Notice({ tone = 'info', title, className, children, ...rest }: NoticeProps): ReactNode {
  return (
    <div className={classNames(styles.notice, styles[tone], className)} {...rest}>
      {title && <p className={styles.title}>{title}</p>}
      {children && <div>{children}</div>}
    </div>
  );
}
