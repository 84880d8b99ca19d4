import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import { tally } from '../checks/tally';
import { usePassed } from '../progress';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';

export function ChecksBadge(): ReactNode {
  const { checker, program, readOnly } = useWorkbench();
  const check = useObserved(checker.state);
  const passedBefore = usePassed([program.id]).size > 0 && !readOnly;
  if (check.state === 'checked' && check.report.checks.length > 0) {
    const { passed, total } = tally(check.report);
    return <Badge tone={check.report.passed ? 'success' : 'danger'}>{`${passed}/${total}`}</Badge>;
  }
  return passedBefore && <Check role="img" aria-label="passed before" color="var(--color-success)" />;
}
