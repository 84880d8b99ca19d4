import type { Point } from '../../protocol/props';
import { userSettings, userSettingsSetEntry } from '../settings/functions';

const settingFor = (title = ''): string => `-location of ${title}-`;

/** The user can edit the settings file, so anything but two numbers is passed over. */
export function savedLocation(title: string | undefined): Point | undefined {
  const saved: unknown = userSettings()[settingFor(title)];
  return Array.isArray(saved) && saved.length === 2 && saved.every(Number.isFinite) ? [saved[0], saved[1]] : undefined;
}

export function rememberLocation(title: string | undefined, location: Point): void {
  userSettingsSetEntry(settingFor(title), location);
}
