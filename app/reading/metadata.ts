import type { Metadata } from 'next';
import { services } from '@/app/services';

export function metadataOf(href: string): Metadata {
  const page = services().content.page(href);
  return page ? { title: page.title, description: page.summary } : { title: 'Missing page' };
}
