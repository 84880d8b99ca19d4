import { resolve } from 'node:path';
import type { NetworkOptions } from '@/server/api/network';
import type { DataLocation } from '@/server/db/open';
import { CommandError } from './errors';

export const DATA_OPTION = { data: { type: 'string', default: 'guilab-data' } } as const;

export function dataLocation(folder: string): DataLocation {
  return { dataFolder: resolve(folder), databaseUrl: process.env.DATABASE_URL || undefined };
}

export function networkSettings(): NetworkOptions {
  const { GUILAB_URL: url, GUILAB_TRUST_PROXY: trust } = process.env;
  if (url && !(/^https?:\/\/[^/?#@]+\/?$/i.test(url) && URL.canParse(url))) {
    throw new CommandError('GUILAB_URL must be the site’s address without a path, such as https://lab.example.edu.');
  }
  if (trust && trust !== '0' && trust !== '1') throw new CommandError('GUILAB_TRUST_PROXY must be 1 or 0.');
  return { publicOrigin: url ? new URL(url).origin : undefined, trustProxy: trust === '1' };
}
