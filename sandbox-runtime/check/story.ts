import type { Problem } from '../protocol/program';
import type { NodeId } from '../protocol/props';
import type { Session } from './session';
import { capitalized, describeProblem } from './wording';

/** The program did not do what a check expected. Any other error in a check is the checker's own fault. */
export class CheckFailure extends Error {
  constructor(
    message: string,
    readonly problem?: Problem,
  ) {
    super(message);
  }
}

/** Remembers the last thing that a check did, so that each failure can say what led to it. */
export class Story {
  /** A likely cause of whatever goes wrong, said after each failure. */
  suspicion: string | undefined;
  private lastDeed: string | undefined;

  /** Does something to the program and waits for it. `deed` reads on from "After": "pressing OK". */
  async perform(
    session: Session,
    deed: string,
    target: NodeId | undefined,
    gesture: () => Promise<void>,
  ): Promise<void> {
    session.beginStep(capitalized(deed), target);
    await this.follow(session, deed, gesture);
  }

  /** As `perform`, for a deed that begins its own step. */
  async follow(session: Session, deed: string, gesture: () => Promise<void>): Promise<void> {
    await gesture();
    this.lastDeed = deed;
    this.expectAlive(session);
  }

  /** Fails if the program has stopped with an error. */
  expectAlive(session: Session): void {
    if (session.state.is !== 'failed') return;
    const { problem } = session.state;
    throw new CheckFailure(this.after(`the program stopped with an error. ${describeProblem(problem)}`), problem);
  }

  /** Fails with "After …, expected `expected`, but `actual`." */
  fail(expected: string, actual: string): never {
    throw new CheckFailure(this.after(`expected ${expected}, but ${actual}.`));
  }

  private after(sentence: string): string {
    const told = this.lastDeed ? `After ${this.lastDeed}, ${sentence}` : capitalized(sentence);
    return this.suspicion ? `${told} ${this.suspicion}` : told;
  }
}
