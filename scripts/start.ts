import { pathToFileURL } from 'node:url';
import { distPath } from '@/server/paths';
import { build } from './build/run';

await build();

// In this process, so that signals reach the server and its exit status is ours.
process.argv.splice(1, 1, distPath('node/guilab.js'), 'serve');
await import(pathToFileURL(distPath('node/guilab.js')).href);
