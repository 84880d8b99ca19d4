/** Someone who uses the API, and keeps their cookie. */
export function person(origin: string) {
  let cookie = '';
  async function request(method: string, path: string, body?: unknown) {
    const headers = { cookie, 'content-type': 'application/json' };
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) });
    cookie =
      response.headers
        .getSetCookie()
        .map((one) => one.split(';')[0])
        .join('; ') || cookie;
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text.slice(0, 200)}`);
    return text;
  }
  const api = async (method: string, path: string, body?: unknown) =>
    JSON.parse(await request(method, `/api${path}`, body));
  return {
    api,
    page: (path: string) => request('GET', path),
    join: (code: string, name: string) =>
      api('POST', '/join', {
        code,
        account: { name: `Sample ${name}`, email: `${name}@example.edu`, password: 'a sample password' },
      }),
  };
}
