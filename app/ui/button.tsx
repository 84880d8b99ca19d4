import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classNames } from './class-names';
import { Link, type LinkProps } from './link';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium' | 'large';
}

/** For something else that should look like a button, such as a download link or a summary. */
export function buttonClass({ variant = 'secondary', size = 'medium' }: Look = {}): string {
  return classNames(styles.button, styles[variant], styles[size]);
}

export function Button({ variant, size, className, ...rest }: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classNames(buttonClass({ variant, size }), className)} {...rest} />;
}

export function ButtonLink({ variant, size, className, ...rest }: Look & LinkProps): ReactNode {
  return <Link className={classNames(buttonClass({ variant, size }), className)} {...rest} />;
}

/** A square button that holds only an icon. `label` is its name and its tooltip. */
export function IconButton({
  label,
  className,
  ...rest
}: { label: string } & Look & ComponentProps<'button'>): ReactNode {
  return (
    <Button variant="ghost" aria-label={label} title={label} className={classNames(styles.icon, className)} {...rest} />
  );
}
