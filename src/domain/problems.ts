import type { Status } from './files/file.ts'
import type { Lang } from './lang.ts'
import type { Instant } from './time.ts'

type None = Record<string, never>

/** Each thing that the file rules can find wrong, with the facts that its message needs. */
export interface ProblemFacts {
  FORBIDDEN: None
  NOT_FOUND: None
  UNAUTHENTICATED: None
  MALFORMED_BODY: None
  UNSUPPORTED_BODY: None
  TOO_LARGE: { limitBytes: number }
  TOO_COMPLEX: { fields: number; depth: number }
  RATE_LIMITED: { seconds: number }
  UNAVAILABLE: None
  MAYBE_SAVED: None
  INTERNAL_ERROR: None

  FILE_LOCKED: { holder: string }
  FILE_ARCHIVED: { restorableUntil: Instant }
  RESTORE_WINDOW_CLOSED: { restorableUntil: Instant }
  INVALID_TRANSITION: { status: Status }
  PENDING_DELIVERIES: { count: number }
  SECOND_REVIEWER_REQUIRED: None
  STALE_REVISION: None
  EDIT_CONFLICT: { theirs: string | null; yours: string | null }

  REQUIRED: None
  WRONG_TYPE: { expected: 'text' | 'number' | 'boolean' | 'list' | 'object' | 'id' | 'time' }
  TOO_SHORT: { min: number; length: number }
  TOO_LONG: { max: number; length: number }
  OUT_OF_RANGE: { min: number; max: number }
  TOO_FEW: { min: number; count: number }
  TOO_MANY: { max: number; count: number }
  EMOJI_NOT_ALLOWED: { emoji: string }
  STRAIGHT_QUOTES_NOT_ALLOWED: None
  INVALID_SLUG: None
  UNKNOWN_VALUE: { value: string }
  UNKNOWN_FIELD: None
  FIELD_LOCKED: { status: Status }
  FEATURED_NEEDS_CATEGORY: None
  FEATURED_ALREADY_EXISTS: { fileNumber: number; title: string; slug: string }
  SPONSOR_CONTRACT_EXPIRED: { sponsor: string; on: Instant }
  SPONSOR_CONTRACT_NOT_STARTED: { sponsor: string; on: Instant }
  BLOB_MISSING: None
  SCAN_PENDING: None
  SCAN_MALICIOUS: None
  SCAN_FAILED: None
  ACKNOWLEDGEMENT_REQUIRED: None
  INVALID_TIME: None
  TIME_SKIPPED: None
  TIME_IN_PAST: { now: Instant; timeZone: string }
}

export type ProblemCode = keyof ProblemFacts

/** `field` is the field's path, or null when the problem is with the request as a whole. */
export type RuleProblem = {
  [Code in ProblemCode]: { field: string | null; code: Code; facts: ProblemFacts[Code] }
}[ProblemCode]

/** A problem that comes with its own wording, from a part of the product that keeps its own messages. */
export interface WordedProblem {
  field: string | null
  code: string
  messages: Record<Lang, string>
}

export type Problem = RuleProblem | WordedProblem

export function problem<Code extends ProblemCode>(
  field: string | null,
  code: Code,
  facts: ProblemFacts[Code],
): Problem {
  return { field, code, facts } as RuleProblem
}
