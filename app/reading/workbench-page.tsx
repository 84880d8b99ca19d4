import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { buttonClass } from '@/app/ui/button';
import { classNames } from '@/app/ui/class-names';
import type { Slots } from '@/app/workbench/bench';
import type { Program } from '@/app/workbench/program';
import { Workbench } from '@/app/workbench/workbench';
import type { Exercise, Recipe } from '@/server/content/model';
import styles from './workbench-page.module.css';

async function programOf(page: Recipe | Exercise): Promise<Program> {
  const { content, assets } = services();
  const own =
    'starter' in page
      ? { source: page.starter, call: page.call }
      : { source: page.source, bundle: await content.bundle(page.source) };
  return {
    id: page.href.slice(1),
    name: page.id,
    disk: page.disk,
    checksUrl: await content.checksUrl(page),
    assets,
    ...own,
  };
}

/** A recipe or an exercise: its text, which is `children`, beside the editor and the windows. */
export async function WorkbenchPage({
  page,
  children,
  ...slots
}: Slots & {
  page: Recipe | Exercise;
  children: ReactNode;
}): Promise<ReactNode> {
  const program = await programOf(page);
  const prose = (
    <>
      <a href="#program" className={classNames(buttonClass({ size: 'small' }), styles.jump)}>
        <ArrowDown /> Program
      </a>
      <article className={styles.article}>{children}</article>
      <div id="program" className={styles.landing} />
    </>
  );
  return <Workbench key={program.id} program={program} prose={prose} {...slots} />;
}
