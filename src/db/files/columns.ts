import { flagFields, numberFields, textFields } from '../../domain/files/declarations.ts'
import type { FounderFile, Texts, Upload } from '../../domain/files/file.ts'

/** A property is stored in the column of the same name with a capital: `seoTitle` in `SeoTitle`. */
export type Columns<Values> = { [Name in keyof Values & string as Capitalize<Name>]: Values[Name] }

export function columnOf<Name extends string>(name: Name): Capitalize<Name> {
  return (name.charAt(0).toUpperCase() + name.slice(1)) as Capitalize<Name>
}

function storedAsTheyAre<Values>(names: readonly (keyof Values & string)[]) {
  const pairs = names.map((name) => ({ name, column: columnOf(name) as keyof Columns<Values> }))
  return {
    names: pairs.map(({ column }) => column),
    toRow(values: Values): Columns<Values> {
      const row: Record<PropertyKey, unknown> = {}
      for (const { name, column } of pairs) row[column] = values[name]
      return row as Columns<Values>
    },
    fromRow(row: Columns<Values>): Values {
      const values: Record<string, unknown> = {}
      for (const { name, column } of pairs) values[name] = row[column]
      return values as Values
    },
  }
}

const identity = ['id', 'fileNumber', 'slug', 'slugState'] as const
const state = ['status', 'revision', 'publishedRevision', 'linksRevokedRevision'] as const
const times = ['createdAt', 'lastUpdatedAt', 'publishedAt', 'archivedAt'] as const
const people = ['createdBy', 'lastUpdatedBy', 'archivedBy', 'sponsorId'] as const
const properties = [...identity, ...state, ...times, ...people, ...numberFields, ...flagFields]

export type FileValues = Pick<FounderFile, (typeof properties)[number]>

export const fileColumns = storedAsTheyAre<FileValues>(properties)
export const textColumns = storedAsTheyAre<Texts>(textFields)

const place = ['id', 'slot', 'version', 'path', 'uploadedAt', 'uploadedBy'] as const
const content = ['contentType', 'sha256', 'sizeBytes', 'pageCount', 'width', 'height'] as const
const ofUpload = [...place, ...content]

export const uploadColumns = storedAsTheyAre<Pick<Upload, (typeof ofUpload)[number]>>(ofUpload)
