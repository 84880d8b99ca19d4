import type { ReactNode } from 'react';
import { SearchButton } from '@/app/search/search-button';
import { Link } from '@/app/ui/link';
import styles from './header.module.css';
import { Logo } from './logo';
import { Sections } from './sections';
import { ThemeToggle } from './theme-toggle';

export function Header({ account }: { account?: ReactNode }): ReactNode {
  return (
    <header className={styles.header}>
      <a href="#content" className={styles.skip}>
        Skip to the content
      </a>
      <Link href="/" className={styles.brand}>
        <Logo />
        guilab
      </Link>
      <Sections />
      <div className={styles.tools}>
        <SearchButton />
        <ThemeToggle />
        {account}
      </div>
    </header>
  );
}
