import { ArrowRight, BookOpen, GraduationCap, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './home/home.module.css';
import { Showcase } from './home/showcase';
import { LabCards } from './labs/lab-cards';
import { RecipeCards } from './recipes/recipe-cards';
import { services } from './services';
import { ButtonLink } from './ui/button';
import { Link } from './ui/link';
import { Page, Stack } from './ui/page';

const STEPS = [
  {
    Icon: BookOpen,
    title: 'Read it, then change it',
    text: 'Every example is a whole program, running beside its explanation. Edit a line and run it again. There is nothing to install.',
  },
  {
    Icon: MousePointerClick,
    title: 'Find out what went wrong',
    text: 'Check presses your buttons as a person would, says what it expected and what it saw, and lets you watch it again step by step.',
  },
  {
    Icon: GraduationCap,
    title: 'Use it with a class',
    text: 'Students submit from the editor, tutors sign checkpoints off at the desk, and instructors export the grades.',
  },
];

const FEATURED = ['radio-buttons', 'stored-records', 'sine-wave', 'minesweeper'];

function Section({
  title,
  more,
  href,
  children,
}: {
  title: string;
  more: string;
  href: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Stack className={styles.section}>
      <div className={styles.heading}>
        <h2>{title}</h2>
        <Link href={href}>
          {more} <ArrowRight size={16} />
        </Link>
      </div>
      {children}
    </Stack>
  );
}

export default function Home(): ReactNode {
  const { content, assets } = services();
  const { chapters, labs } = content.catalog;
  const recipes = chapters.flatMap((chapter) => chapter.recipes);

  return (
    <Page>
      <div className={styles.hero}>
        <h1>
          Write a few lines. <span>Get a real window.</span>
        </h1>
        <Stack>
          <p>
            Learn GUI programming in TypeScript, in your browser. All you need to know is variables, loops and
            functions.
          </p>
          <div className={styles.actions}>
            <ButtonLink href={content.guides[0]?.href ?? '/labs'} variant="primary" size="large">
              Start learning <ArrowRight />
            </ButtonLink>
            <ButtonLink href="/recipes" size="large">
              Browse the cookbook
            </ButtonLink>
          </div>
        </Stack>
      </div>
      <Showcase />
      <div className={styles.steps}>
        {STEPS.map(({ Icon, title, text }) => (
          <div key={title}>
            <h2>
              <Icon size={20} /> {title}
            </h2>
            <p>{text}</p>
          </div>
        ))}
      </div>
      <Section title="From the cookbook" more={`All ${recipes.length} recipes`} href="/recipes">
        <RecipeCards recipes={recipes.filter(({ id }) => FEATURED.includes(id))} assets={assets} />
      </Section>
      <Section title="Practise in the labs" more="All exercises" href="/labs">
        <LabCards labs={labs} />
      </Section>
    </Page>
  );
}
