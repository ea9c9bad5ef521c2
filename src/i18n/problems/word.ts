import type { Lang } from '../../domain/lang.ts'
import type { Problem } from '../../domain/problems.ts'
import { fieldLabel } from '../files/fields.ts'
import { ar } from './ar.ts'
import { en } from './en.ts'
import { fr } from './fr.ts'

const messages = { en, ar, fr }

export function problemMessage(lang: Lang, problem: Problem): string {
  if ('messages' in problem) return problem.messages[lang]
  // The slug's lock outlasts every status, so the status is not its reason.
  if (problem.code === 'FIELD_LOCKED' && problem.field === 'slug') return messages[lang].SLUG_LOCKED()
  const message = messages[lang][problem.code] as (facts: object, field: string) => string
  return message(problem.facts, fieldLabel(lang, problem.field ?? ''))
}
