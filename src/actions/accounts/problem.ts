import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import { accountProblems } from '../../i18n/accounts/problems.ts'
import { wordedProblem } from '../../i18n/wording.ts'

type Code = Extract<keyof typeof accountProblems.en, Uppercase<string>>

export function accountProblem(field: string | null, code: Code): Problem {
  return wordedProblem(field, code, accountProblems, (t) => t[code])
}

/** `kind` decides the status. Without one, the refusal is one of bad input. */
export function accountRefusal(
  field: string | null,
  code: Code,
  kind?: 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'UNAVAILABLE',
): Refusal {
  return new Refusal([accountProblem(field, code)], kind)
}
