import * as v from 'valibot'
import type { Input } from '../domain/input.ts'
import { type Lang, perLang } from '../domain/lang.ts'
import { type Problem, problem } from '../domain/problems.ts'
import { refuseIfAny } from '../domain/refusal.ts'
import { choice, type Field, field, textSchema } from '../domain/shape.ts'
import { accountProblems } from '../i18n/accounts/problems.ts'
import { problemMessage } from '../i18n/problems/word.ts'
import { wordedProblem } from '../i18n/wording.ts'
import { canonicalAddress, maxAddressLength } from '../services/mail/address.ts'

// On bad input, each reader adds a problem to `input` and returns a placeholder that is never stored.

export function readLine(input: Input, field: string, value: unknown, max: number): string {
  const before = input.problems.length
  const text = input.checkedText(field, value, { min: 1, max, required: true })
  return input.problems.length === before && text ? text : ''
}

export function readEmail(input: Input, field: string, value: unknown): string {
  const typed = readLine(input, field, value, maxAddressLength)
  const address = canonicalAddress(typed)
  if (typed && !address) {
    input.problems.push(wordedProblem(field, 'INVALID_EMAIL', accountProblems, (t) => t.invalidEmail))
  }
  return address ?? ''
}

export function line(max: number): Field<string> {
  return field(textSchema({ min: 1, max }), (input, name, value) => readLine(input, name, value, max))
}

export const emailSchema = v.pipe(
  v.string(),
  v.maxLength(maxAddressLength),
  v.metadata({ format: 'idn-email' }),
)
export const email = field(emailSchema, readEmail)

/** It is required, unless there is a `fallback`. */
export function oneOf<Option extends string>(
  options: readonly [Option, ...Option[]],
  fallback?: Option,
): Field<Option> {
  const lenient = choice(options, (name, typed) =>
    wordedProblem(name, 'UNKNOWN_VALUE', accountProblems, (t) => t.notAChoice(typed, options.join(', '))),
  )
  return field(fallback ? lenient : v.picklist(options), (input, name, value) => {
    const chosen = lenient.read(input, name, fallback ? value || fallback : (value ?? null))
    if (chosen === null) input.problems.push(problem(name, 'REQUIRED', {}))
    return chosen ?? options[0]
  })
}

type Labels = Record<Lang, Record<string, string>>

/** Refuses if there are problems, and names each field by its label. For every form except a file's. */
export function refuseFields(problems: readonly Problem[], labels: Labels): void {
  refuseIfAny(
    problems.map((problem) => {
      const { field, code } = problem
      const worded = (lang: Lang): string =>
        problemMessage(lang, { ...problem, field: labels[lang][field ?? ''] ?? field })
      return { field, code, messages: perLang(worded) }
    }),
  )
}
