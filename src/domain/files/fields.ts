import type { AuditEntry } from '../history/audit.ts'
import { langs, perLang } from '../lang.ts'
import { recordOf } from '../record.ts'
import { type FileField, fileFieldNames, flagFields, numberFields, textFields } from './declarations.ts'
import type { FounderFile, Upload } from './file.ts'

/**
 * A file's editable content, flat and as text, which is how it is compared, merged and audited.
 * `topics` and `learningPoints` hold comma-separated slugs and ids. A point's texts are keyed by its
 * id, as in `learningPoints.{id}.fr`. An upload shows as its version, as in `v2.pdf`.
 */
export type Fields = Record<string, string | null>

export function splitList(value: string | null | undefined): string[] {
  return value ? value.split(',') : []
}

function versionName(upload: Upload | null): string | null {
  return upload && `v${upload.version}.${upload.contentType.replace(/.*\//, '').replace('jpeg', 'jpg')}`
}

function asText(file: FounderFile, name: FileField): string | null {
  if (name === 'coverImageUrl') return versionName(file.cover)
  if (name === 'ogImageUrl') return versionName(file.ogImage)
  const value = name === 'learningPoints' ? file.learningPoints.map((point) => point.id) : file[name]
  return value?.toString() || null
}

export function toFields(file: FounderFile): Fields {
  const fields: Fields = recordOf(fileFieldNames, (name) => asText(file, name))
  for (const lang of langs) {
    for (const name of textFields) fields[`langs.${lang}.${name}`] = file.langs[lang][name]
    fields[`langs.${lang}.pdfUrl`] = versionName(file.langs[lang].pdf)
    for (const point of file.learningPoints) fields[`learningPoints.${point.id}.${lang}`] = point[lang]
  }
  return fields
}

/** The file with these values in place of its own. Uploads stay as they are. */
export function withFields(file: FounderFile, changes: Fields): FounderFile {
  const fields = { ...toFields(file), ...changes }
  const value = (key: string): string | null => fields[key] ?? null
  return {
    ...file,
    slug: value('slug') ?? file.slug,
    category: value('category'),
    topics: splitList(value('topics')),
    sponsorId: value('sponsorId'),
    ...recordOf(numberFields, (name) => (value(name) === null ? null : Number(value(name)))),
    ...recordOf(flagFields, (name) => value(name) === 'true'),
    langs: perLang((lang) => ({
      ...recordOf(textFields, (name) => value(`langs.${lang}.${name}`)),
      pdf: file.langs[lang].pdf,
    })),
    learningPoints: splitList(value('learningPoints')).map((id) => ({
      id,
      ...perLang((lang) => value(`learningPoints.${id}.${lang}`)),
    })),
  }
}

/** A key as users see it: a point's id becomes its place in the first of these orders that has it. */
export function fieldPath(key: string, ...orders: (string | null | undefined)[]): string {
  return key.replace(/(?<=^learningPoints\.)[^.]+/, (id) =>
    String(orders.map((order) => splitList(order).indexOf(id)).find((place) => place >= 0) ?? 0),
  )
}

export interface FieldChange extends AuditEntry {
  field: string
  fieldKey: string
  fromValue: string | null
  toValue: string | null
}

export function diffFields(before: Fields, after: Fields): FieldChange[] {
  return Object.keys({ ...after, ...before })
    .filter((key) => (before[key] ?? null) !== (after[key] ?? null))
    .map((key) => ({
      eventType: 'field-change',
      field: fieldPath(key, after.learningPoints, before.learningPoints),
      fieldKey: key,
      fromValue: before[key] ?? null,
      toValue: after[key] ?? null,
    }))
}

/** The fields as they were before these changes, which come newest first. */
export function rewind(
  fields: Fields,
  changes: readonly Pick<AuditEntry, 'fieldKey' | 'fromValue'>[],
): Fields {
  const earlier = { ...fields }
  for (const { fieldKey, fromValue } of changes) if (fieldKey) earlier[fieldKey] = fromValue ?? null
  return earlier
}
