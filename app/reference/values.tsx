import type { ReactNode } from 'react';
import { Prose } from '@/app/prose/prose';
import { services } from '@/app/services';
import { Link } from '@/app/ui/link';
import type { Value } from '@/server/reference/model';
import styles from './reference.module.css';

export const anchorOf = ({ href }: { href: string }): string => href.replace(/.*#/, '');

/** A type, with each name that the reference describes as a link. */
function LinkedType({ type, on }: { type: string; on: string }): ReactNode {
  const { types, entries } = services().content.reference;
  const isChecker = on.includes('/checker/');
  const objects = entries.filter(({ module, signatures }) => !signatures && isChecker === (module === 'guilab/check'));
  return type.split(/('[^']*'|\b[A-Z]\w+)/).map((part, index) => {
    const href = [...types, ...objects].find(({ name }) => name === part)?.href;
    return href ? (
      <Link key={index} href={href}>
        {part}
      </Link>
    ) : (
      part
    );
  });
}

/** Options, properties, constants or types, each with its type and its description. */
export function Values({ values }: { values: Value[] }): ReactNode {
  if (values.length === 0) return null;
  return (
    <dl className={styles.values}>
      {values.map((value) => (
        <div key={value.href} id={anchorOf(value)}>
          <dt translate="no">{[value.name, ...value.aliases].join(', ')}</dt>
          <dd>
            <code translate="no">
              <LinkedType type={value.type} on={value.href} />
            </code>
            <Prose nodes={value.doc} href={value.href} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
