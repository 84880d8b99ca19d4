const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Each is far above real use. docs/deploying.md lists them. */
export const CLASSROOM_LIMITS = {
  /** In one request. The largest allowed program fits, however JSON escapes it. */
  requestBytes: 4_000_000,
  rosterBytes: 2_500_000,
  /** In a roster, and in a course. */
  students: 5_000,
  /** One student's submissions that wait to be graded. */
  pendingSubmissions: 5,
  submissionsPerMinute: 20,
  attemptsPerExercise: 500,
  /** For one account. */
  drafts: 1_000,
  draftCharacters: 20_000_000,
  draftCopies: 50,
} as const;

export interface Rate {
  count: number;
  perMs: number;
}

/** An address may stand for a whole class, so nothing that one person can use up quickly is counted by address alone. */
export const RATES = {
  requestsByAccount: { count: 1_200, perMs: MINUTE },
  visitorRequestsByAddress: { count: 12_000, perMs: MINUTE },
  passwordsByAccountAndAddress: { count: 10, perMs: 5 * MINUTE },
  passwordsByAccount: { count: 100, perMs: 15 * MINUTE },
  newAccountsByAddress: { count: 2_000, perMs: 10 * MINUTE },
  replaysByAccount: { count: 30, perMs: MINUTE },
} as const satisfies Record<string, Rate>;

export const LIFETIMES = { resetLink: DAY, staffInvitation: 14 * DAY, rememberedSession: 30 * DAY } as const;
