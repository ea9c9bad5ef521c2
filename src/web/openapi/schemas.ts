import * as v from 'valibot'
import { statuses } from '../../domain/files/file.ts'
import { langs } from '../../domain/lang.ts'
import { about, idSchema } from '../../domain/shape.ts'

/** The type that a function must return, to answer with this schema. */
export type Json<Schema extends v.GenericSchema> = v.InferOutput<Schema>

export const schemaNames = new Map<unknown, string>()

/** The document holds a named schema once, and a generated client makes a type of it. */
export function named<Schema extends v.GenericSchema>(name: string, schema: Schema): Schema {
  schemaNames.set(schema, name)
  return schema
}

type Fitting<T, Entries extends v.ObjectEntries> = {
  [Key in keyof Entries]: Key extends keyof T ? (T[Key] extends Json<Entries[Key]> ? unknown : never) : never
}

/** For a value that is sent as it is. A key that is missing, extra or of another type than in `T` fails the type check. */
export function objectOf<T>() {
  return <Entries extends Record<keyof T, v.GenericSchema> & v.ObjectEntries>(
    entries: Entries & Fitting<T, Entries>,
  ): v.ObjectSchema<Entries, undefined> => v.object<Entries>(entries)
}

export const text = v.string()
export const integer = v.pipe(v.number(), v.integer())
export const flag = v.boolean()
export const id = idSchema
export const time = v.pipe(v.string(), v.isoTimestamp())
export const textOrNull = v.nullable(text)
export const integerOrNull = v.nullable(integer)
export const idOrNull = v.nullable(id)
export const timeOrNull = v.nullable(time)
export const nothing = v.object({})
export const lang = named('Lang', v.picklist(langs))
export const status = named('Status', v.picklist(statuses))
export const bucket = named('Bucket', v.object({ key: text, count: integer }))

export function listOf<Item extends v.GenericSchema, More extends v.ObjectEntries>(
  item: Item,
  more: More,
): v.ObjectSchema<{ items: v.ArraySchema<Item, undefined>; total: typeof integer } & More, undefined> {
  return v.object({ items: v.array(item), total: integer, ...more })
}

export const paging = { page: integer, pageSize: integer }
export const pageQuery = { page: about(v.optional(integer), 'From 1. Anything else is the first page.') }

export const bytes = v.pipe(
  text,
  v.metadata({ format: 'binary', contentMediaType: 'application/octet-stream' }),
)
export const filePart = (description: string): v.GenericSchema => about(bytes, description)

export const megabytes = (bytes: number): string => `${bytes / 1_000_000} MB`
