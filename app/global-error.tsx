'use client';

import './tokens.css';
import './globals.css';
import type { ComponentProps, ReactNode } from 'react';
import ErrorPage from './error';

/** Takes the place of the layout, when that is what failed. */
export default function GlobalError(props: ComponentProps<typeof ErrorPage>): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Error · guilab</title>
        <main>
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
