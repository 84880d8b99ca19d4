import type { Assets } from './program';

export function assetUrl(assets: Assets, name: string): string {
  const url = assets[name];
  if (!url) throw new Error(`The build has no ${name}.`);
  return url;
}

export async function fetchAsset(assets: Assets, name: string): Promise<Response> {
  const response = await fetch(assetUrl(assets, name));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${name}.`);
  return response;
}

const failures = new Map<string, number>();

/** Imports a module that Next has not bundled. Browsers remember a failed import, so each retry asks under a new address. */
export async function importModule(url: string): Promise<unknown> {
  const failed = failures.get(url) ?? 0;
  const address = failed === 0 ? url : `${url}${url.includes('?') ? '&' : '?'}retry=${failed}`;
  try {
    return await import(/* webpackIgnore: true */ /* turbopackIgnore: true */ address);
  } catch (error) {
    failures.set(url, failed + 1);
    throw error;
  }
}
