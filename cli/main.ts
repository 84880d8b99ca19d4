#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '@/server/db/data-error';
import { PACKAGE_ROOT } from '@/server/paths';
import { FileError } from '@/server/text-files';
import { COMMANDS } from './commands';
import { CommandError, UsageError } from './errors';

const OLDEST_NODE = { major: 20, minor: 20 };

function overview(): string {
  const entries = Object.entries(COMMANDS).map(([name, { usage, about }]) => `  ${name} ${usage}\n      ${about}`);
  return `Usage: guilab COMMAND\n\n${entries.join('\n')}`;
}

function checkNodeVersion(): void {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > OLDEST_NODE.major || (major === OLDEST_NODE.major && minor >= OLDEST_NODE.minor)) return;
  throw new CommandError(
    `guilab needs Node ${OLDEST_NODE.major}.${OLDEST_NODE.minor} or later, and this is Node ${process.versions.node}.`,
  );
}

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--version') {
    console.log(JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version);
    return 0;
  }
  if (name !== undefined && (isHelp(name) || name === 'help')) {
    console.log(overview());
    return 0;
  }
  const command = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    console.error(name === undefined ? overview() : `There is no command "${name}".\n\n${overview()}`);
    return 2;
  }
  const usage = `Usage: guilab ${name} ${command.usage}`;
  if (args.some(isHelp)) {
    console.log(`${usage}\n\n${command.about}`);
    return 0;
  }

  try {
    checkNodeVersion();
    return await (await command.load()).run(args);
  } catch (error) {
    const misused = error instanceof UsageError || String(Object(error).code).startsWith('ERR_PARSE_ARGS');
    if (!misused && !(error instanceof CommandError || error instanceof FileError || error instanceof DataError))
      throw error;
    console.error((error as Error).message + (misused ? `\n${usage}` : ''));
    return misused ? 2 : 1;
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2));
