import type { ReactNode } from 'react';
import { services } from '@/app/services';

const FONTS = { Inter: 'inter.woff2', 'JetBrains Mono': 'jetbrains-mono.woff2' };

export function Fonts(): ReactNode {
  const faces = Object.entries(FONTS).map(
    ([family, asset]) =>
      `@font-face{font-family:'${family}';font-weight:400 700;font-display:swap;src:url(${services().assets[asset]})}`,
  );
  return (
    <style href="fonts" precedence="default">
      {faces.join('')}
    </style>
  );
}
