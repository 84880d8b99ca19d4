import { join } from 'node:path';
import { PACKAGE_ROOT } from '../paths';

/** A checker that starts any program and lets a moment pass. */
export const FIRST_FRAME = join(PACKAGE_ROOT, 'content/first-frame.ts');
