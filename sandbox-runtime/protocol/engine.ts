import type { FromProgram, ToProgram } from './messages';

/** One fresh realm with the library loaded, waiting for `start`. */
export interface Connection {
  send(message: ToProgram): void;
  /** Ends the program, whatever it is doing. */
  close(): void;
}

/** Somewhere to run programs: a worker of the sandboxed frame, or QuickJS. */
export interface Engine {
  /** `listener` gets only well-formed messages. */
  open(listener: (message: FromProgram) => void): Promise<Connection>;
}
