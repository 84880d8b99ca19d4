import './tokens.css';
import './globals.css';
import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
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
  return (
    <html lang="en" data-theme={theme}>
      <body>
        <Fonts />
        <Header />
        <main id="content">{children}</main>
      </body>
    </html>
  );
}
