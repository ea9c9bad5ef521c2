import type { Db } from '../src/db/database.ts'
import { addIndex } from './parts.ts'

/** Finds when a field was last touched without reading the rest of its file's history. */
export async function up(db: Db): Promise<void> {
  await addIndex(db, 'FounderFileAuditLog', 'Field', ['FounderFileId', 'FieldKey', 'Revision', 'EventType'])
}
