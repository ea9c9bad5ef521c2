import * as v from 'valibot'
import type { Range, TextRule } from './files/field-rules.ts'
import { type Input, readRevision, revisionRange } from './input.ts'
import { type Problem, problem } from './problems.ts'

/** The keys of a body or a query, each with its valibot schema. Routes read by it, and OpenAPI is made from it. */
export type Shape = v.ObjectEntries

/** What was sent for a shape. Reading a key that the shape lacks is a type error. */
export type Sent<S extends Shape> = { [Name in keyof S]?: unknown }

type Read<T> = (input: Input, name: string, value: unknown) => T

/** A schema that says what a script sends, with the reader that also takes a form's texts and words the problems. */
export type Field<T> = v.GenericSchema & { read: Read<T> }

export function field<T>(schema: v.GenericSchema, read: Read<T>): Field<T> {
  return { ...schema, read }
}

/** Adds the sentence that the OpenAPI document shows. */
export function about<Schema extends v.GenericSchema>(schema: Schema, description: string): Schema {
  return { ...schema, ...v.pipe(schema, v.description(description)) }
}

export type FieldReader<S extends Shape> = <
  Name extends string & { [Key in keyof S]: S[Key] extends Field<unknown> ? Key : never }[keyof S],
>(
  name: Name,
) => S[Name] extends Field<infer T> ? T : never

/** Reads one key at a time, so that the caller chooses the order of the problems. */
export function fieldReader<S extends Shape>(input: Input, shape: S, sent: NoInfer<Sent<S>>): FieldReader<S> {
  return (name) => (shape[name] as Field<never>).read(input, name, sent[name])
}

export function textSchema({ min, max }: Range): v.GenericSchema<string> {
  return v.pipe(v.string(), v.minLength(min), v.maxLength(max))
}

export function integerSchema({ min, max }: Range): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max))
}

export const idSchema = v.pipe(v.string(), v.uuid())

export const flag = field(v.nullish(v.boolean()), (input, name, value) => input.flag(name, value))
export const id = field(v.nullish(idSchema), (input, name, value) => input.id(name, value))
export const word = field(v.nullish(v.string()), (input, name, value) => input.word(name, value))

export function words(item: v.GenericSchema<string>, max: number): Field<string[] | null | undefined> {
  const schema = v.pipe(v.array(item), v.maxLength(max))
  return field(v.nullish(schema), (input, name, value) => input.words(name, value))
}

/** The caller checks the range. */
export function integer(range: Range): Field<number | null | undefined> {
  return field(v.nullish(integerSchema(range)), (input, name, value) => input.number(name, value))
}

export function text(rule: TextRule): Field<string | null> {
  const schema = rule.required ? textSchema(rule) : v.nullish(textSchema(rule))
  return field(schema, (input, name, value) => input.checkedText(name, value, rule))
}

/** `unknown` words the problem with any other value. */
export function choice<Option extends string>(
  options: readonly Option[],
  unknown = (name: string, value: string): Problem => problem(name, 'UNKNOWN_VALUE', { value }),
): Field<Option | null | undefined> {
  return field(v.nullish(v.picklist(options)), (input, name, value) => {
    const typed = input.word(name, value)
    const chosen = options.find((option) => option === typed)
    if (typed && !chosen) input.problems.push(unknown(name, typed))
    return typed === null ? null : chosen
  })
}

/** What every change to a file may send. */
export const revisionBody = {
  revision: about(
    field(v.nullish(integerSchema(revisionRange)), (input, _name, value) => readRevision(input, value)),
    'The revision of the file that you last saw.',
  ),
}
