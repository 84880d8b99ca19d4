import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './table.module.css';

/** Holds ordinary `thead` and `tbody`. It scrolls sideways by itself, by keyboard too, where the page is too narrow. */
export function Table({ label, className, ...rest }: { label: string } & ComponentProps<'table'>): ReactNode {
  return (
    <div className={classNames(styles.scroller, className)} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table} aria-label={label} {...rest} />
    </div>
  );
}
