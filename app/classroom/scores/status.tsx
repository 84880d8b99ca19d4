import { Check, CircleDashed, Flag, Hand, Minus, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/app/ui/badge';
import type { ItemScore } from './items';
import styles from './scores.module.css';

/** Each has a shape and a name of its own, so that none is told by colour alone. */
export const STATUSES = {
  passed: { name: 'Passed', tone: 'success', icon: <Check /> },
  failed: { name: 'Not passed yet', tone: 'danger', icon: <X /> },
  pending: { name: 'Being graded', tone: 'info', icon: <CircleDashed /> },
  untried: { name: 'Not submitted', tone: 'neutral', icon: null },
  'signed-off': { name: 'Signed off', tone: 'success', icon: <Flag fill="currentColor" /> },
  ready: { name: 'Ready for sign-off', tone: 'info', icon: <Hand /> },
  'sent-back': { name: 'Sent back', tone: 'warning', icon: <Undo2 /> },
  unready: { name: 'Not ready', tone: 'neutral', icon: null },
  excused: { name: 'Excused', tone: 'neutral', icon: <Minus /> },
} satisfies Record<string, { name: string; tone: Tone; icon: ReactNode }>;

export type Status = keyof typeof STATUSES;

export function statusOf(score: ItemScore): Status {
  if (score.override?.points === 'excused') return 'excused';
  if ('status' in score) return score.status;
  return score.mark?.outcome ?? (score.ready ? 'ready' : 'unready');
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { name, tone, icon } = STATUSES[status];
  if (!icon) return <span className={styles.plain}>{name}</span>;
  return (
    <Badge tone={tone}>
      {icon} {name}
    </Badge>
  );
}

interface ChipProps {
  status: Status;
  /** In full, for the tooltip and for screen readers. */
  text: string;
  /** A dot in the corner. */
  flagged?: boolean;
  children?: ReactNode;
}

/** A status as small as a cell of the grid. */
export function StatusChip({ status, text, flagged, children }: ChipProps): ReactNode {
  const { tone, icon } = STATUSES[status];
  return (
    <Badge
      tone={tone}
      className={styles.chip}
      role="img"
      aria-label={text}
      title={text}
      data-blank={!icon || undefined}
      data-flagged={flagged || undefined}
    >
      {icon}
      {children}
    </Badge>
  );
}
