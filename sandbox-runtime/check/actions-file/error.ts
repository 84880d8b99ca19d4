/** An actions file is malformed, or asks for something that a person could not do. */
export class ActionsError extends Error {}
