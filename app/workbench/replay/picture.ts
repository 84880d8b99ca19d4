import type { Step } from '@/sandbox-runtime/protocol/results';

function hasWindow(steps: Step[]): boolean {
  const windows = new Set<number>();
  for (const { launch, patches } of steps) {
    if (launch) windows.clear();
    for (const patch of patches) {
      if (patch.op === 'create' && patch.kind === 'window') windows.add(patch.id);
      if (patch.op === 'remove') windows.delete(patch.id);
    }
  }
  return windows.size > 0;
}

/** The steps to draw for the one at `index`. One that closed the last window shows what was pressed, not an empty desktop. */
export function pictureAt(steps: Step[], index: number): { drawn: Step[]; caption?: string } {
  const [earlier, step] = [steps.slice(0, index), steps[index]];
  const drawn = steps.slice(0, index + 1);
  if (hasWindow(drawn)) return { drawn };
  if (!step || step.launch || !hasWindow(earlier)) return { drawn, caption: 'No window is open.' };
  return { drawn: [...earlier, { ...step, patches: [] }], caption: 'Then the window closed.' };
}
