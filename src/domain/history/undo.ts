import { type Fields, splitList, toFields } from '../files/fields.ts'
import type { FounderFile } from '../files/file.ts'
import { slotOfField } from '../files/file.ts'
import { isLang, type Lang, langs } from '../lang.ts'
import type { AuditRecord } from './audit.ts'

/** What undoing a row of History comes to: earlier values of fields, or an earlier PDF. */
export type Undo = { fields: Fields } | { lang: Lang; version: number }

/** The number in an upload's name, such as `v2.pdf`. */
export function versionOf(name: string): number {
  return Number.parseInt(name.slice(1), 10)
}

/** A list with one change taken back. Members that came or went since then stay as they are. */
function listWithout({ fromValue, toValue }: AuditRecord, current: string[]): string[] {
  const [before, after] = [splitList(fromValue), splitList(toValue)]
  return [
    ...before.filter((member) => current.includes(member) || !after.includes(member)),
    ...current.filter((member) => !before.includes(member) && !after.includes(member)),
  ]
}

function earlierFields(
  key: string,
  record: AuditRecord,
  current: Fields,
  pointChanges: readonly AuditRecord[],
): Fields {
  if (key !== 'topics' && key !== 'learningPoints') return { [key]: record.fromValue }
  const members = splitList(current[key])
  const list = listWithout(record, members)
  const fields: Fields = { [key]: list.join(',') || null }
  if (key === 'topics') return fields

  // A removed point comes back with the texts that the same save cleared.
  const cleared = pointChanges.filter(({ revision }) => revision === record.revision)
  for (const id of list.filter((id) => !members.includes(id))) {
    for (const text of langs.map((lang) => `${key}.${id}.${lang}`)) {
      fields[text] = cleared.find(({ fieldKey }) => fieldKey === text)?.fromValue ?? null
    }
  }
  return fields
}

/** Null for a row that changed no field, for an image, and for a text of a point that has since been removed. */
export function undoOf(
  record: AuditRecord,
  file: FounderFile,
  pointChanges: readonly AuditRecord[],
): Undo | null {
  const { eventType, fieldKey, fromValue } = record
  const current = toFields(file)
  if (eventType !== 'field-change' || !fieldKey || !Object.hasOwn(current, fieldKey)) return null
  const slot = slotOfField(fieldKey)
  if (!slot) return { fields: earlierFields(fieldKey, record, current, pointChanges) }
  return isLang(slot) && fromValue ? { lang: slot, version: versionOf(fromValue) } : null
}
