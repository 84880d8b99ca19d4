import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { SUBSETS, TYPEFACES } from './typefaces';

export function Fonts(): ReactNode {
  const { assets } = services();
  const faces = TYPEFACES.flatMap(({ id, family }) =>
    Object.entries(SUBSETS).map(([subset, range]) => {
      const url = assets[`${id}-${subset}.woff2`];
      return `@font-face{font-family:'${family}';font-weight:400 700;font-display:swap;src:url(${url});unicode-range:${range}}`;
    }),
  );
  return (
    <style href="fonts" precedence="default">
      {faces.join('')}
    </style>
  );
}
