'use client';

import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import { chooseTheme, useTheme } from '@/app/ui/theme';

export function ThemeToggle(): ReactNode {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <IconButton label={`Switch to the ${other} theme`} onClick={() => chooseTheme(other)}>
      {other === 'dark' ? <Moon /> : <Sun />}
    </IconButton>
  );
}
