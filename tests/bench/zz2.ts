import * as g from './grading';
console.log(await (g as any)[process.argv[2]!]());
