import { toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import {
  type LastTouched,
  olderThanEnglish,
  type SourceChange,
  staleTranslations,
} from '../../domain/files/translations.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'

const newestRevisions = prepared((db, file: { id: string; revision: number }) =>
  db
    .selectFrom('FounderFileAuditLog')
    .select((eb) => ['FieldKey', eb.fn.max('Revision').as('Newest')])
    .where('FounderFileId', '=', file.id)
    .where('Revision', '<=', file.revision)
    .where('EventType', 'in', ['field-change', 'translation-confirmed'])
    .groupBy('FieldKey'),
)

async function lastTouched(db: Db, file: FounderFile): Promise<LastTouched> {
  const rows = await newestRevisions(db, { id: file.id, revision: file.revision })
  return new Map(rows.map((row) => [row.FieldKey ?? '', Number(row.Newest)]))
}

async function changesOf(db: Db, fileId: string, keys: string[], after: number): Promise<SourceChange[]> {
  const rows = await db
    .selectFrom('FounderFileAuditLog')
    .select(['FieldKey as key', 'Revision as revision', 'FromValue as fromValue'])
    .where('FounderFileId', '=', fileId)
    .where('Revision', '>', after)
    .where('FieldKey', 'in', keys)
    .orderBy('Id')
    .execute()
  return rows.filter((row): row is SourceChange => row.fromValue !== null)
}

/** By field key, the English that each possibly stale translation was made from. The audit log alone tells. */
export async function findStaleTranslations(db: Db, file: FounderFile): Promise<Map<string, string>> {
  const fields = toFields(file)
  const touched = await lastTouched(db, file)
  const overtaken = olderThanEnglish(fields, touched)
  if (overtaken.length === 0) return new Map()
  const sources = overtaken.map(({ source }) => source)
  const oldest = Math.min(...overtaken.map(({ since }) => since))
  return staleTranslations(fields, touched, await changesOf(db, file.id, sources, oldest))
}
