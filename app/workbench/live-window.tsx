'use client';

import type { ReactNode } from 'react';
import type { Program } from './program';

export function LiveWindow({ program }: { program: Program }): ReactNode {
  return <pre translate="no">{program.source.files[program.source.entry]}</pre>;
}
