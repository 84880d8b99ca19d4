/** The command was called wrongly. Exit status 2. */
export class UsageError extends Error {}

/** The command could not do its job, for a reason that the user can mend. Exit status 1. */
export class CommandError extends Error {}
