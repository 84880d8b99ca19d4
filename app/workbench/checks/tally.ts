import type { Report } from '@/sandbox-runtime/protocol/results';

export const tally = ({ checks }: Report): { passed: number; total: number } => ({
  passed: checks.filter((check) => check.passed).length,
  total: checks.length,
});

export function verdictText(report: Report): string {
  const { passed, total } = tally(report);
  if (total === 0) return 'The program could not be checked, because it does not compile';
  if (report.passed) return total === 1 ? 'The check passed' : `All ${total} checks passed`;
  return `${passed} of ${total} ${total === 1 ? 'check' : 'checks'} passed`;
}
