'use client';

import { GraduationCap, LayoutGrid, UserRound } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import { useOwner } from '@/app/workbench/drafts/owner';
import { rememberPassed } from '@/app/workbench/progress';
import type { Account, Membership } from '@/server/accounts/model';
import { query } from '../api/endpoint';
import { useQuery } from '../api/use-query';
import { courseHome } from '../course-paths';
import { sendAllDrafts } from '../drafts/all-drafts';
import { ROLE_NAMES } from '../wording';
import { accountHasChanged } from './account-change';
import styles from './account-menu.module.css';
import { SignOut } from './sign-out';

const COURSES_SHOWN = 5;
const LEFTOVERS_MS = 30_000;

function initialsOf(name: string): string {
  const letters = name.split(/\s+/).map((word) => [...word][0] ?? '');
  return [letters[0], letters.slice(1).at(-1)].join('').toUpperCase();
}

/** Sends the drafts that were left unsent when their pages closed. */
function useLeftoverDrafts(): void {
  const owner = useOwner();
  useEffect(() => {
    const sendAll = (): void => void (document.hidden || sendAllDrafts(owner));
    const timer = setInterval(sendAll, LEFTOVERS_MS);
    addEventListener('online', sendAll);
    sendAll();
    return () => {
      clearInterval(timer);
      removeEventListener('online', sendAll);
    };
  }, [owner]);
}

/** Ticks, in this browser's lists of exercises, what the student has passed anywhere. */
function PassedElsewhere({ courseId }: { courseId: string }): ReactNode {
  const owner = useOwner();
  const { data } = useQuery(query('GET /courses/:courseId/progress', { courseId }));
  useEffect(() => {
    if (accountHasChanged()) return;
    for (const { labId, exercises } of data?.scores ?? []) {
      for (const { exerciseId, status } of exercises) {
        if (status === 'passed') rememberPassed(owner, `labs/${labId}/${exerciseId}`);
      }
    }
  }, [data, owner]);
  return null;
}

export function AccountMenu({ account, courses }: { account: Account; courses: Membership[] }): ReactNode {
  const menuId = useId();
  const menu = useRef<HTMLDivElement>(null);
  const inLabs = usePathname().startsWith('/labs');
  const [newest] = courses;
  useLeftoverDrafts();

  return (
    <>
      {newest && (
        <Link href={courses.length === 1 ? courseHome(newest) : '/courses'} className={styles.shortcut}>
          <GraduationCap /> <span>{courses.length === 1 ? 'My course' : 'My courses'}</span>
        </Link>
      )}
      <button
        type="button"
        className={styles.avatar}
        popoverTarget={menuId}
        aria-label={`Account of ${account.name}`}
        title={account.name}
        data-initials={initialsOf(account.name)}
      />
      <div ref={menu} id={menuId} popover="auto" className={styles.menu}>
        <p className={styles.who}>
          <strong>{account.name}</strong> {account.email}
        </p>
        <nav aria-label="Account" onClick={() => menu.current?.hidePopover()}>
          {courses.slice(0, COURSES_SHOWN).map((course) => (
            <Link key={course.courseId} href={courseHome(course)} className={styles.item}>
              <GraduationCap /> <span>{course.title}</span> <small>{ROLE_NAMES[course.role]}</small>
            </Link>
          ))}
          <Link href="/courses" className={styles.item}>
            <LayoutGrid /> All courses
          </Link>
          <Link href="/account" className={styles.item}>
            <UserRound /> Your account
          </Link>
        </nav>
        <SignOut />
      </div>
      {inLabs &&
        courses.map(
          ({ courseId, role }) => role === 'student' && <PassedElsewhere key={courseId} courseId={courseId} />,
        )}
    </>
  );
}
