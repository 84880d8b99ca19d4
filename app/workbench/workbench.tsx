'use client';

import type { ReactNode } from 'react';
import type { Program } from './program';

export function Workbench({ program, prose }: { program: Program; prose?: ReactNode }): ReactNode {
  return (
    <div>
      {prose}
      <pre translate="no">{program.source.files[program.source.entry]}</pre>
    </div>
  );
}
