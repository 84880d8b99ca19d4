import type { Engine } from '../protocol/engine';
import type { Bundle, Call } from '../protocol/program';
import { Session } from './session';

/** A program whose exports are the library's own. */
const LIBRARY: Bundle = {
  code: 'void (__guilab.exports = __guilab.modules.simplegui)',
  map: '{"version":3,"sources":[],"names":[],"mappings":""}',
};

export async function askLibrary(engine: Engine, call: Call): Promise<unknown> {
  const session = new Session(engine, LIBRARY);
  await session.start({ name: 'library', call, seed: 0 }, call.name);
  session.close();
  if (!session.returned) throw new Error(session.problems[0]?.message ?? `sg.${call.name} waits for the user.`);
  return session.returned.json === undefined ? undefined : JSON.parse(session.returned.json);
}
