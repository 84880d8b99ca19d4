/** The database cannot be used. The message is one line, for whoever runs the server. */
export class DataError extends Error {}

export function causeOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as an AggregateError without a message.
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
