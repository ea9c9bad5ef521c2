import type * as v from 'valibot'
import type { Role } from '../../domain/accounts/admin.ts'
import type { Shape } from '../../domain/shape.ts'

type Route = `${'GET' | 'POST' | 'PATCH' | 'DELETE'} /${string}`

/** An answer that is not JSON. With no `types` it has no body. */
export interface OtherAnswer {
  description: string
  types?: string[]
}

export interface Operation {
  route: Route
  /** The same operation, at an address or with a method that a plain form can use. */
  formRoute?: Route
  summary: string
  details?: string
  /** The lowest role that may use it, if it differs from its subject's. */
  role?: Role | 'anyone'
  /** A token may not use it. */
  needsSession?: boolean
  /** For the parts of the path that do not have their usual meaning. */
  path?: Shape
  query?: Shape
  body?: v.GenericSchema
  /** The parts of a multipart body. */
  upload?: Shape
  answers: Record<number, v.GenericSchema | OtherAnswer>
  /** By status, what this route is refused for, beyond the usual causes. */
  refusals?: Record<number, string>
}

/** One tag of the document. Its operations are named as a generated client will name them. */
export interface Subject {
  name: string
  description: string
  role: Role | 'anyone'
  /** Its paths are on the public site, and `in-each-language` also puts them under `/ar` and `/fr`. */
  site?: 'once' | 'in-each-language'
  operations: Record<string, Operation>
}

export const filePath = '/admin/founder-files/{ref}'
export const csv = (description: string): OtherAnswer => ({ description, types: ['text/csv'] })
