import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { services } from '@/app/services';
import type { Viewer } from '@/server/accounts/model';
import type { Loaded, Query } from './endpoint';

export const loadViewer = cache(async (): Promise<Viewer> => services().classroom.viewer(await headers()));

/** Reads from the API in a server component, with the visitor's own rights. What they may not see does not exist. */
export async function load<Data>({ url }: Query<Data>): Promise<Loaded<Data>> {
  const response = await services().classroom.get(url, await headers());
  if ([400, 401, 403, 404].includes(response.status)) notFound();
  if (!response.ok) throw new Error(`The API answered a page with ${response.status}.`);
  return { url, data: (await response.json()) as Data };
}
