import type { Logger } from 'pino';
import { contentExercise } from '../courses/labs';
import type { Grader } from '../grading';
import type { School } from '../school';
import { finishJob, renewLease, returnJob, takeJob, type Job } from './jobs';
import { judge } from './judge';
import { storedSource } from './read';

export interface QueueOptions {
  /** How many submissions this server grades at once. */
  slots: number;
  /** How long after a crash its jobs are taken up again. */
  leaseMs: number;
}

/** Tries before a checker that throws is given up on. */
const MAX_FAULTS = 3;
/** Tries before a job that no server has survived is given up on. */
const MAX_CRASHES = 20;

/** Works through the queue in the database, beside any other servers that do. */
export class GradingQueue {
  private readonly running = new Map<Job, Promise<void>>();
  private readonly timer: NodeJS.Timeout;
  private filling: Promise<void> | undefined;
  private wokenAgain = false;
  private closed = false;

  constructor(
    private readonly school: School,
    private readonly grader: Pick<Grader, 'grade'>,
    private readonly log: Logger,
    private readonly options: QueueOptions,
  ) {
    this.timer = setInterval(() => this.tick(), options.leaseMs / 5).unref();
    this.wake();
  }

  /** Looks for work now, instead of at the next tick. */
  wake(): void {
    this.wokenAgain = this.filling !== undefined;
    this.filling ??= this.fill()
      .catch((error: unknown) => this.log.error({ err: error }, 'Could not read the grading queue'))
      .finally(() => {
        this.filling = undefined;
        if (this.wokenAgain) this.wake();
      });
  }

  /** Finishes what it has begun. The rest waits in the database. */
  async close(): Promise<void> {
    this.closed = true;
    await this.filling;
    await Promise.all(this.running.values());
    clearInterval(this.timer);
  }

  private tick(): void {
    for (const job of this.running.keys()) {
      renewLease(this.school, job, this.options.leaseMs).catch((error: unknown) =>
        this.report(job, error, 'Could not renew a lease'),
      );
    }
    this.wake();
  }

  private async fill(): Promise<void> {
    while (!this.closed && this.running.size < this.options.slots) {
      const job = await takeJob(this.school, this.options.leaseMs);
      if (!job) return;
      const done = this.work(job)
        // The lease will run out, and the job will be taken again.
        .catch((error: unknown) => this.report(job, error, 'Could not record a grade'))
        .finally(() => {
          this.running.delete(job);
          this.wake();
        });
      this.running.set(job, done);
    }
  }

  private async work(job: Job): Promise<void> {
    const { school } = this;
    if (job.tries > MAX_CRASHES) return finishJob(school, job, null);
    const source = await storedSource(school.db, job.submissionId);
    let reports;
    try {
      reports = await judge(this.grader, contentExercise(school, job.labId, job.exerciseId), {
        source,
        seed: job.seed,
      });
    } catch (error) {
      this.report(job, error, 'Could not grade a submission');
      return job.tries < MAX_FAULTS ? returnJob(school, job, this.options.leaseMs / 5) : finishJob(school, job, null);
    }
    return finishJob(school, job, reports);
  }

  private report({ submissionId, labId, exerciseId }: Job, error: unknown, message: string): void {
    this.log.error({ err: error, submissionId, labId, exerciseId }, message);
  }
}
