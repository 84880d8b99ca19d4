'use client';

import type { ReactNode } from 'react';
import type { Recording } from '@/sandbox-runtime/protocol/results';
import type { Assets } from './program';

export function ExampleWindow({ recording }: { recording: Recording; assets: Assets }): ReactNode {
  return <pre translate="no">{recording.steps.map((step) => step.output).join('')}</pre>;
}
