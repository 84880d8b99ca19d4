import type { ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import styles from './reference.module.css';

/** A line of names from the library, each a link to where it is described. */
export function NameLinks({ title, names }: { title: ReactNode; names: { name: string; href: string }[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <div className={styles.names}>
      <p>{title}</p>
      {names.map(({ name, href }) => (
        <Link key={href} href={href} translate="no">
          {name}
        </Link>
      ))}
    </div>
  );
}
