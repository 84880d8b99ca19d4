'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import styles from './header.module.css';

const SECTIONS = [
  { href: '/recipes', title: 'Cookbook' },
  { href: '/labs', title: 'Labs' },
  { href: '/guides', title: 'Guides' },
  { href: '/reference', title: 'Reference' },
  { href: '/playground', title: 'Playground' },
];

export function Sections(): ReactNode {
  const path = usePathname();
  return (
    <nav aria-label="Sections" className={styles.sections}>
      {SECTIONS.map(({ href, title }) => (
        <Link key={href} href={href} aria-current={`${path}/`.startsWith(`${href}/`) || undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
