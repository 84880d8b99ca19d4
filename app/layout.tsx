import './tokens.css';
import './globals.css';
import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { AccountCorner, SignedInAs } from './classroom/account/account-corner';
import { loadViewer } from './classroom/api/load';
import { Fonts } from './shell/fonts';
import { Header } from './shell/header';
import { parseTheme, THEME_COOKIE } from './ui/theme-cookie';

// Content is read when the server starts, and every response has its own nonce.
export const dynamic = 'force-dynamic';

export const metadata: Metadata = {
  title: { default: 'guilab: learn GUI programming in your browser', template: '%s · guilab' },
  description: 'Runnable recipes and checked lab exercises that teach GUI programming in TypeScript.',
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  const { account, courses } = await loadViewer();
  return (
    <html lang="en" data-theme={theme}>
      <body data-account={account?.id}>
        <Fonts />
        <SignedInAs accountId={account?.id ?? null}>
          <Header account={<AccountCorner account={account} courses={courses} />} />
          <main id="content">{children}</main>
        </SignedInAs>
      </body>
    </html>
  );
}
