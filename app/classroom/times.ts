const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** "Fri 8 Jan, 17:00". The year is named where it is not this one. Without `timeZone`, the reader's own applies. */
export function timeText(time: number, { zone = false, timeZone }: { zone?: boolean; timeZone?: string } = {}): string {
  const thisYear = new Date(time).getUTCFullYear() === new Date().getUTCFullYear();
  return new Date(time).toLocaleString('en-GB', {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: thisYear ? undefined : 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: zone ? 'short' : undefined,
    timeZone,
  });
}

export function durationText(milliseconds: number): string {
  if (milliseconds < MINUTE) return 'under 1 min';
  if (milliseconds < 2 * HOUR) return `${Math.floor(milliseconds / MINUTE)} min`;
  return milliseconds < 2 * DAY ? `${Math.floor(milliseconds / HOUR)} hours` : `${Math.floor(milliseconds / DAY)} days`;
}

/** The value of a `datetime-local` field that shows `time`. */
export function toLocalField(time: number | null): string {
  if (time === null) return '';
  return new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString().slice(0, 16);
}

/** The field has no seconds, and work that is due at 23:59 is on time for all of that minute. */
export function fromLocalField(value: string, before: number | null): number | null {
  // In the hour when clocks go back, the same text means two times.
  if (value === toLocalField(before)) return before;
  return value === '' ? null : new Date(value).getTime() + MINUTE - 1;
}
