'use client';

import * as v from 'valibot';
import { useOwner } from './drafts/owner';
import { Preference, usePreference } from './preference';

const byOwner = new Map<string, Preference<string[]>>();

function passedBy(owner: string): Preference<string[]> {
  const passed = byOwner.get(owner) ?? new Preference(`passed:${owner}`, v.array(v.string()), []);
  // The server renders for everyone, and must not collect an entry for each.
  if (typeof window !== 'undefined') byOwner.set(owner, passed);
  return passed;
}

export function rememberPassed(owner: string, id: string): void {
  const passed = passedBy(owner);
  passed.load();
  if (!passed.get().includes(id)) passed.choose([...passed.get(), id]);
}

export function movePassed(from: string, to: string): void {
  const passed = passedBy(from);
  passed.load();
  for (const id of passed.get()) rememberPassed(to, id);
  passed.choose([]);
}

/** Which of the programs have passed Check in this browser. It is encouragement, never a grade. */
export function usePassed(ids: readonly string[]): Set<string> {
  const passed = usePreference(passedBy(useOwner()));
  return new Set(ids.filter((id) => passed.includes(id)));
}
