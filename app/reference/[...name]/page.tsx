import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import type { Entry } from '@/server/reference/model';
import { EntryPage } from '../entry-page';

interface Props {
  params: Promise<{ name: string[] }>;
}

const pathOf = async ({ params }: Props): Promise<string> => (await params).name.join('/');

const entryAt = (path: string): Entry | undefined =>
  services().content.reference.entries.find(({ href }) => href === `/reference/${path}`);

const flatten = (name: string): string => name.replaceAll('_', '').toLowerCase();

export async function generateMetadata(props: Props): Promise<Metadata> {
  const entry = entryAt(await pathOf(props));
  return entry ? { title: entry.name, description: entry.summary } : { title: 'Missing page' };
}

export default async function ReferenceEntry(props: Props): Promise<ReactNode> {
  const path = await pathOf(props);
  const entry = entryAt(path);
  if (entry) return <EntryPage entry={entry} />;

  // An alias, a constant or a Python spelling leads to where it is described.
  const { entries, constants, types } = services().content.reference;
  const all = [...entries, ...constants, ...types];
  const meant =
    all.find(({ name, aliases }) => [name, ...aliases].includes(path)) ??
    all.find(({ name, aliases }) => [name, ...aliases].map(flatten).includes(flatten(path)));
  return meant ? redirect(meant.href) : notFound();
}
