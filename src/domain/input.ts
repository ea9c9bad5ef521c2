import * as v from 'valibot'
import { checkText, cleanFor, isInRange, type TextRule } from './files/field-rules.ts'
import { parseId } from './id.ts'
import { type Problem, type ProblemFacts, problem } from './problems.ts'
import { cleanLine, latinDigits } from './text/text.ts'

/** A request's body, from JSON or from a form whose dotted names have been nested. */
export type Body = Record<string, unknown>

const word = v.pipe(v.string(), v.maxLength(200), v.transform(cleanLine), v.toLowerCase())
const ticked = ['true', 'on', '1', 'yes']

const flag = v.union([
  v.boolean(),
  v.pipe(
    v.union([word, v.pipe(v.number(), v.transform(String))]),
    v.picklist([...ticked, 'false', 'off', '0', 'no']),
    v.transform((value) => ticked.includes(value)),
  ),
])
const number = v.union([
  v.number(),
  v.pipe(
    word,
    v.transform((text) =>
      latinDigits(text)
        .replace(/\p{Cf}/gu, '')
        .replace('٫', '.'),
    ),
    v.decimal(),
    v.transform(Number),
  ),
])
const id = v.pipe(
  word,
  v.check((text) => parseId(text) !== null),
)
const listed = v.pipe(
  word,
  v.transform((text) => text.split(/ *, */)),
)
/** Commas separate words, also inside the items of a list. A form may number the items, as in `topics.0`. */
const words = v.union([
  listed,
  v.pipe(
    v.union([v.array(listed), v.record(v.pipe(v.string(), v.digits()), listed)]),
    v.transform((lists) => Object.values(lists).flat()),
  ),
])

export function isBody(value: unknown): value is Body {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Each reader gives `undefined` for an absent or mistyped value, and `null` for a blank one. */
type Reader<T> = (field: string, value: unknown) => T | null | undefined

export interface Input {
  /** Grows as values are read, so that one refusal can name every failing field. */
  problems: Problem[]
  flag: Reader<boolean>
  number: Reader<number>
  id: Reader<string>
  /** Trimmed and in lower case, as slugs and choices are. */
  word: Reader<string>
  words: Reader<string[]>
  object: Reader<Body>
  /** Cleaned by its rule, and not yet checked against it. */
  text(field: string, value: unknown, rule: TextRule): string | null | undefined
  /** Cleaned and checked, `required` included. */
  checkedText(field: string, value: unknown, rule: TextRule): string | null
}

export function readInput(): Input {
  const problems: Problem[] = []

  function reader<T>(
    schema: v.GenericSchema<unknown, T>,
    expected: ProblemFacts['WRONG_TYPE']['expected'],
  ): Reader<T> {
    return (field, value) => {
      if (value === undefined) return undefined
      if (value === null || (typeof value === 'string' && !value.trim())) return null
      const result = v.safeParse(schema, value)
      // Cleaning leaves nothing of a text that holds only control characters.
      if (result.success) return result.output === '' ? null : result.output
      problems.push(problem(field, 'WRONG_TYPE', { expected }))
      return undefined
    }
  }

  function text(field: string, value: unknown, rule: TextRule): string | null | undefined {
    const raw = reader(v.string(), 'text')(field, value)
    return raw ? cleanFor(rule, raw) || null : raw
  }

  function checkedText(field: string, value: unknown, rule: TextRule): string | null {
    const cleaned = text(field, value ?? null, rule)
    if (cleaned) problems.push(...checkText(rule, field, cleaned))
    if (cleaned === null && rule.required) problems.push(problem(field, 'REQUIRED', {}))
    return cleaned ?? null
  }

  return {
    problems,
    flag: reader(flag, 'boolean'),
    number: reader(number, 'number'),
    id: reader(id, 'id'),
    word: reader(word, 'text'),
    words: reader(words, 'list'),
    object: reader(v.custom<Body>(isBody), 'object'),
    text,
    checkedText,
  }
}

export const revisionRange = { min: 0, max: 2 ** 31 - 1 }

/** The revision that the sender last saw, or null if none was sent. */
export function readRevision(input: Input, value: unknown): number | null {
  const revision = input.number('revision', value) ?? null
  if (revision === null || isInRange(revisionRange, revision)) return revision
  input.problems.push(problem('revision', 'OUT_OF_RANGE', revisionRange))
  return null
}
