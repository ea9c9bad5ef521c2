import { type Problem, type ProblemCode, type ProblemFacts, problem } from './problems.ts'

/** A request that the rules do not allow. Throwing it rolls back the transaction, and the user is told why. */
export class Refusal extends Error {
  readonly code: string
  readonly problems: readonly [Problem, ...Problem[]]
  /** Further keys of the JSON answer, such as `restorableUntil`. */
  readonly details: Record<string, unknown>

  constructor(
    problems: readonly [Problem, ...Problem[]],
    code: string = problems[0].code,
    details: Record<string, unknown> = {},
  ) {
    super(code)
    this.code = code
    this.problems = problems
    this.details = details
  }

  /** A refusal of the request as a whole. Its facts are also its details. */
  static of<Code extends ProblemCode>(code: Code, facts: ProblemFacts[Code]): Refusal {
    return new Refusal([problem(null, code, facts)], code, facts)
  }
}

export function refuseIfAny(problems: readonly Problem[]): void {
  const [first, ...rest] = problems
  if (first) throw new Refusal([first, ...rest])
}

export function orNotFound<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw Refusal.of('NOT_FOUND', {})
  return value
}
