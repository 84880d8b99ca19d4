import type { EndpointName, InputOf, OutputOf, ParamsOf } from '@/server/api/endpoints';

/** An endpoint's path parameters, then its body or query if it has one. */
export type Arguments<Name extends EndpointName> =
  InputOf<Name> extends undefined ? [params: ParamsOf<Name>] : [params: ParamsOf<Name>, input: InputOf<Name>];

/** Something that can be read from the API. It is plain data, so a server component can pass it on. */
export interface Query<Data> {
  url: string;
  data?: Data;
}

/** A query with the answer that it had when the page was rendered. */
export type Loaded<Data> = Required<Query<Data>>;

export function urlOf(name: EndpointName, params: Record<string, string>): string {
  const path = name.slice(name.indexOf(' ') + 1);
  return `/api${path.replace(/:(\w+)/g, (_, param: string) => encodeURIComponent(params[param] ?? ''))}`;
}

export function query<Name extends EndpointName & `GET ${string}`>(
  name: Name,
  ...[params, input]: Arguments<Name>
): Query<OutputOf<Name>> {
  const given = Object.entries(input ?? {}).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
  return { url: urlOf(name, params) + (search && `?${search}`) };
}
