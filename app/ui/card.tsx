import type { ComponentProps, ReactNode } from 'react';
import styles from './card.module.css';
import { classNames } from './class-names';
import { Link, type LinkProps } from './link';

export function Card({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.card, className)} {...rest} />;
}

/** A link inside a card that makes the whole card clickable. */
export function CardLink({ className, ...rest }: LinkProps): ReactNode {
  return <Link className={classNames(styles.link, className)} {...rest} />;
}

/** As many columns of cards as fit. */
export function CardGrid({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.grid, className)} {...rest} />;
}
