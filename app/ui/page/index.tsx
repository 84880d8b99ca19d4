import { Fragment, type ComponentProps, type ReactNode } from 'react';
import { classNames } from '../class-names';
import { Link } from '../link';
import styles from './page.module.css';

/** The centred column of an ordinary page. `narrow` suits a single form, and `full` a wide table. */
export function Page({
  width = 'wide',
  children,
}: {
  width?: 'narrow' | 'prose' | 'wide' | 'full';
  children: ReactNode;
}): ReactNode {
  return <div className={classNames(styles.page, styles[width])}>{children}</div>;
}

export interface Crumb {
  title: string;
  href: string;
}

interface PageHeaderProps {
  title: ReactNode;
  summary?: ReactNode;
  /** The pages above this one, outermost first. */
  crumbs?: Crumb[];
  actions?: ReactNode;
  /** Smaller type, for a pane beside the editor. */
  compact?: boolean;
}

export function PageHeader({ title, summary, crumbs, actions, compact }: PageHeaderProps): ReactNode {
  return (
    <header className={classNames(styles.header, compact && styles.compact)}>
      <div className={styles.titles}>
        {crumbs && (
          <nav aria-label="Breadcrumb" className={styles.crumbs}>
            {crumbs.map((crumb, index) => (
              <Fragment key={crumb.href}>
                {index > 0 && <span aria-hidden>/</span>}
                <Link href={crumb.href}>{crumb.title}</Link>
              </Fragment>
            ))}
          </nav>
        )}
        <h1>{title}</h1>
        {summary && <p className={styles.summary}>{summary}</p>}
      </div>
      {actions && <Row>{actions}</Row>}
    </header>
  );
}

/** Children one above another, evenly spaced. */
export function Stack({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.stack, className)} {...rest} />;
}

/** Children side by side, wrapping where they must. */
export function Row({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.row, className)} {...rest} />;
}

/** What a list shows while it has nothing in it. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className={styles.empty}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}
