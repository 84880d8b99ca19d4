'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { useHydrated } from '@/app/ui/use-hydrated';
import { serverTime } from '../api/clock';
import { durationText, timeText, toLocalField } from '../times';
import { Field } from './form';

const TICK_MS = 5_000;

/** The server's time, kept current. It is null at first, so that the server and the browser render alike. */
export function useNow(): number | null {
  const [now, setNow] = useState<number | null>(null);
  useEffect(() => {
    setNow(serverTime());
    const timer = setInterval(() => setNow(serverTime()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** In the reader's time zone, which `zone` names. The server does not know theirs, so it writes UTC and says so. */
export function Time({ at, zone }: { at: number; zone?: boolean }): ReactNode {
  const hydrated = useHydrated();
  return (
    <time key={String(hydrated)} dateTime={new Date(at).toISOString()} suppressHydrationWarning>
      {timeText(at, hydrated ? { zone } : { zone: true, timeZone: 'UTC' })}
    </time>
  );
}

export function Elapsed({ since }: { since: number }): ReactNode {
  const now = useNow();
  return now === null ? '…' : durationText(now - since);
}

export function Due({ at, extended }: { at: number | null; extended?: boolean }): ReactNode {
  const now = useNow();
  if (at === null) return <span>No due date</span>;
  return (
    <span>
      {now !== null && now > at ? 'Was due' : 'Due'} <Time at={at} zone />
      {extended && ' (extended)'}
    </span>
  );
}

/** For a dialog, which only a browser renders. Read it with `fromLocalField`. */
export function TimeField({
  name,
  label,
  at,
  hint,
}: {
  name: string;
  label: string;
  at: number | null;
  hint: string;
}): ReactNode {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll('_', ' ');
  return (
    <Field
      type="datetime-local"
      name={name}
      label={label}
      min="2000-01-01T00:00"
      max="2200-01-01T00:00"
      defaultValue={toLocalField(at)}
      hint={`In your time zone, ${zone}. Students see it in theirs. ${hint}`}
    />
  );
}
