import { Unavailable } from '../services/failures.ts'

export interface Violation {
  kind: 'unique' | 'foreign-key' | 'check'
  /** Null for a foreign key, which SQLite never names. */
  name: string | null
}

/** Replaces the engine's own error, whose message can quote the row, a lead's address included. */
export class ConstraintError extends Error {
  readonly violation: Violation

  constructor(violation: Violation) {
    super(`The database refused a write: ${violation.kind} constraint ${violation.name ?? ''}`.trim())
    this.violation = violation
  }
}

/** The work was undone after a deadlock, a lost race or a temporary fault, so it is safe to run again. */
export class RolledBack extends Unavailable {}

/** The server cannot be reached, in a way that a failover would explain. */
export class Disconnected extends Unavailable {}

/** The connection broke while a write was being committed. Nobody knows whether it was. */
export class CommitUnknown extends Disconnected {}

/** The database's tables are not what Founder Files needs. The message tells an operator what to do. */
export class SchemaError extends Error {}

export function violatedConstraint(error: unknown): Violation | null {
  return error instanceof ConstraintError ? error.violation : null
}
