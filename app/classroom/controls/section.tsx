import { useId, type ComponentProps, type ReactNode } from 'react';
import { classNames } from '@/app/ui/class-names';
import { Row } from '@/app/ui/page';
import styles from './controls.module.css';

interface SectionProps extends Omit<ComponentProps<'section'>, 'title'> {
  title: ReactNode;
  summary?: ReactNode;
  actions?: ReactNode;
  /** Draws a card around it. */
  boxed?: boolean;
}

/** A titled part of a page. */
export function Section({ title, summary, actions, boxed, className, children, ...rest }: SectionProps): ReactNode {
  const titleId = useId();
  return (
    <section
      className={classNames(styles.section, boxed && styles.boxed, className)}
      aria-labelledby={titleId}
      {...rest}
    >
      <div className={styles.sectionHead}>
        <div>
          <h2 id={titleId}>{title}</h2>
          {summary && <Remark>{summary}</Remark>}
        </div>
        {actions && <Row>{actions}</Row>}
      </div>
      {children}
    </section>
  );
}

export function Remark(props: ComponentProps<'p'>): ReactNode {
  return <p className={styles.remark} {...props} />;
}

/** Sections side by side where there is room. */
export function Columns(props: ComponentProps<'div'>): ReactNode {
  return <div className={styles.columns} {...props} />;
}

/** A list with a rule between its items. Each item's first child takes the spare width. */
export function RuledList(props: ComponentProps<'ul'>): ReactNode {
  return <ul className={styles.ruled} {...props} />;
}

/** A bar that repeats a figure given in words beside it. */
export function Bar({
  value,
  of,
  tone = 'accent',
}: {
  value: number;
  of: number;
  tone?: 'accent' | 'danger';
}): ReactNode {
  return (
    <span className={styles.bar} aria-hidden>
      <span style={{ width: `${of > 0 ? (100 * value) / of : 0}%`, background: `var(--color-${tone})` }} />
    </span>
  );
}

/** Someone's own words, with their line breaks. */
export function Quote(props: ComponentProps<'blockquote'>): ReactNode {
  return <blockquote className={styles.quote} dir="auto" {...props} />;
}
