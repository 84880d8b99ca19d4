import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The resident memory of these processes and of their children, in megabytes. */
export async function residentMb(pids: number[]) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number) as [number, number, number]);
  return rows
    .filter(([pid, parent]) => pids.includes(pid) || pids.includes(parent))
    .reduce((sum, row) => sum + row[2] / 1024, 0);
}
