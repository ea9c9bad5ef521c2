import { type Problem, problem } from '../problems.ts'
import { declarationOf } from './declarations.ts'
import { checkText, isInRange } from './field-rules.ts'
import { splitList } from './fields.ts'

/** What a save refuses. It takes an empty value, because a draft may be unfinished. */
export function valueProblems(field: string, value: string | null): Problem[] {
  const declared = declarationOf(field)
  if (value === null || !declared) return []
  if (declared.kind === 'text') return checkText(declared, field, value)
  if (declared.kind === 'number' && !isInRange(declared, Number(value)))
    return [problem(field, 'OUT_OF_RANGE', { min: declared.min, max: declared.max })]
  const count = splitList(value).length
  const isTooLong = declared.kind === 'list' && count > declared.max
  return isTooLong ? [problem(field, 'TOO_MANY', { max: declared.max, count })] : []
}

/** What the gate refuses: a required field that is empty, or a list of the wrong length. SQL can store any of these. */
export function missingProblems(field: string, value: string | null): Problem[] {
  const declared = declarationOf(field)
  if (declared?.kind === 'list') {
    const count = splitList(value).length
    return count < declared.min
      ? [problem(field, 'TOO_FEW', { min: declared.min, count })]
      : valueProblems(field, value)
  }
  return declared?.required && !value?.trim() ? [problem(field, 'REQUIRED', {})] : []
}
