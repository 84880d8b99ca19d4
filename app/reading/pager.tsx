import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import type { Crumb } from '@/app/ui/page';
import styles from './pager.module.css';

/** Links to the pages before and after `href` in `sequence`. */
export function Pager({ sequence, href }: { sequence: Crumb[]; href: string }): ReactNode {
  const index = sequence.findIndex((page) => page.href === href);
  const [previous, next] = [sequence[index - 1], sequence[index + 1]];
  if (!previous && !next) return null;
  return (
    <nav aria-label="Previous and next" className={styles.pager}>
      {previous && (
        <Link href={previous.href} rel="prev">
          <small>
            <ArrowLeft size={14} /> Previous
          </small>{' '}
          {previous.title}
        </Link>
      )}
      {next && (
        <Link href={next.href} rel="next">
          <small>
            Next <ArrowRight size={14} />
          </small>{' '}
          {next.title}
        </Link>
      )}
    </nav>
  );
}
