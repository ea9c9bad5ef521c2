import type { Problem } from '../domain/problems.ts'
import { adoptionWording } from '../i18n/adoption.ts'
import { wordedProblem } from '../i18n/wording.ts'

type Code = Extract<keyof typeof adoptionWording.en, Uppercase<string>>

/** A problem that can only be solved in Articles, which owns the adopted tables. */
export function articlesProblem(field: string | null, code: Code): Problem {
  return wordedProblem(field, code, adoptionWording, (t) => t[code])
}
