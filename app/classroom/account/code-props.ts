import type { Account } from '@/server/accounts/model';
import { loadViewer } from '../api/load';

export interface SearchProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** What a page that is opened by a link with a code hands to `CodePage`. */
export async function codeProps({ searchParams }: SearchProps): Promise<{ code: string; account: Account | null }> {
  const { code } = await searchParams;
  return { code: typeof code === 'string' ? code : '', account: (await loadViewer()).account };
}
