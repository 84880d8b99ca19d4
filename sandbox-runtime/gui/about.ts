/** The version of simplegui. */
export const version: string = '0.1.0';

/** Another name for `version`. */
export const ver: string = version;

/**
 * A line about the library, for an About box.
 *
 * @example
 * await sg.popup(sg.getVersions(), { title: 'Version' });
 */
export function getVersions(): string {
  return `simplegui ${version}, part of guilab`;
}

/**
 * Always `false`. A program runs in a sandbox that is the same on every computer, so it has nothing to do specially
 * for one operating system.
 *
 * @example
 * console.log(sg.runningWindows(), sg.runningMac(), sg.runningLinux());
 */
export function runningWindows(): boolean {
  return false;
}

export { runningWindows as runningLinux, runningWindows as runningMac, runningWindows as runningTrinket };
