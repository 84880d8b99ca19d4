import type { ReactNode } from 'react';
import { CodeBlock } from '@/app/prose/code-block';
import { Prose } from '@/app/prose/prose';
import { Document, OnThisPage } from '@/app/reading/document';
import { LinkCards } from '@/app/reading/link-cards';
import { Pager } from '@/app/reading/pager';
import { services } from '@/app/services';
import { Link } from '@/app/ui/link';
import { PageHeader, Stack } from '@/app/ui/page';
import { InlineWorkbench } from '@/app/workbench/inline-workbench';
import type { Callable, Entry } from '@/server/reference/model';
import { groupAnchor } from './group-anchor';
import { NameLinks } from './name-links';
import styles from './reference.module.css';
import { anchorOf, Values } from './values';

const RECIPES_SHOWN = 6;

function Options({ of: { options, sharedOptions } }: { of: Callable }): ReactNode {
  return (
    <>
      <Values values={options} />
      <NameLinks title="And the options of every element" names={sharedOptions} />
    </>
  );
}

function Methods({ entry: { methods, properties, inherits } }: { entry: Entry }): ReactNode {
  return (
    <>
      {methods.map((method) => (
        <Stack key={method.name} id={anchorOf(method)} className={styles.method}>
          <h3 translate="no">{[method.name, ...method.aliases].join(', ')}</h3>
          <Prose nodes={method.doc} href={method.href} />
          <CodeBlock html={method.signatures} />
          <Options of={method} />
        </Stack>
      ))}
      {properties.length > 0 && (
        <Stack className={styles.method}>
          <h3>Properties</h3>
          <Values values={properties} />
        </Stack>
      )}
      {inherits.map(({ name, href, members }) => (
        <NameLinks
          key={name}
          title={
            <>
              From <Link href={href}>{name}</Link>
            </>
          }
          names={members}
        />
      ))}
    </>
  );
}

export function EntryPage({ entry }: { entry: Entry }): ReactNode {
  const { content, assets } = services();
  const { name, href, module, aliases, group, examples } = entry;
  const recipes = content.catalog.chapters
    .flatMap((chapter) => chapter.recipes)
    .filter((recipe) => content.uses(recipe).includes(entry));
  const mentions = ({ title, summary }: { title: string; summary: string }): number =>
    Number(`${title} ${summary}`.toLowerCase().includes(name.toLowerCase()));

  const sections = [
    examples.length > 0 && {
      id: 'example',
      text: 'Example',
      body: examples.map((example, index) => (
        <InlineWorkbench key={index} program={{ id: `${href.slice(1)}/${index + 1}`, name, assets, ...example }} />
      )),
    },
    entry.signatures !== '' && { id: 'calling', text: 'How to call it', body: <CodeBlock html={entry.signatures} /> },
    entry.options.length + entry.sharedOptions.length > 0 && {
      id: 'options',
      text: 'Options',
      body: <Options of={entry} />,
    },
    entry.methods.length + entry.inherits.length > 0 && {
      id: 'methods',
      text: 'Methods',
      body: <Methods entry={entry} />,
    },
    recipes.length > 0 && {
      id: 'recipes',
      text: 'Recipes that use it',
      body: (
        <>
          <LinkCards compact pages={recipes.toSorted((a, b) => mentions(b) - mentions(a)).slice(0, RECIPES_SHOWN)} />
          {recipes.length > RECIPES_SHOWN && (
            <Link href={`/recipes?element=${name}`}>See all {recipes.length} in the cookbook</Link>
          )}
        </>
      ),
    },
  ].filter((section) => section !== false);

  const headings = sections.flatMap(({ id, text }) => [
    { id, text, depth: 2 },
    ...(id === 'methods' ? entry.methods.map((method) => ({ id: anchorOf(method), text: method.name, depth: 3 })) : []),
  ]);

  return (
    <Document side={<OnThisPage headings={headings} />}>
      <Stack>
        <PageHeader
          title={<span translate="no">{name}</span>}
          crumbs={[
            { title: 'Reference', href: '/reference' },
            { title: group, href: `/reference#${groupAnchor(group)}` },
          ]}
        />
        <div className={styles.lead}>
          <Prose nodes={entry.doc} href={href} />
        </div>
        {(aliases.length > 0 || module !== 'simplegui') && (
          <p className={styles.aside}>
            {module !== 'simplegui' && (
              <>
                From <code>{module}</code>.{' '}
              </>
            )}
            {aliases.length > 0 && (
              <>
                Also called <code>{aliases.join(', ')}</code>.
              </>
            )}
          </p>
        )}
      </Stack>
      {sections.map(({ id, text, body }) => (
        <Stack key={id} id={id}>
          <h2>{text}</h2>
          {body}
        </Stack>
      ))}
      <Pager sequence={content.reference.entries.map((each) => ({ title: each.name, href: each.href }))} href={href} />
    </Document>
  );
}
