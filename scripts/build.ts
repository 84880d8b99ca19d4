import { build } from './build/run';

await build(process.argv.slice(2));
