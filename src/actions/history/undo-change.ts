import { findFile } from '../../db/files/load-file.ts'
import { fieldsAt } from '../../db/history/audit.ts'
import { findAuditRecord, pointChangesFrom } from '../../db/history/history.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { toFields, withFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { mergeChanges } from '../../domain/files/merge.ts'
import { undoOf } from '../../domain/history/undo.ts'
import { readInput, readRevision } from '../../domain/input.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { editRefusal } from '../../domain/workflow/editability.ts'
import { historyWording } from '../../i18n/history/history.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'
import { editFile } from '../files/edit-file.ts'
import { saveFile } from '../files/save-file.ts'
import { restorePdfVersion } from '../uploads/store-upload.ts'

/** Takes back one row of History as an ordinary edit, with its locks, rules, conflicts and audit rows. */
export async function undoChange(
  app: App,
  actor: Admin,
  ref: string,
  recordId: number,
  revision: unknown,
): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  const loaded = orNotFound(await findFile(app.db, ref))
  const record = orNotFound(await findAuditRecord(app.db, loaded.id, recordId))
  const undo = undoOf(record, loaded, await pointChangesFrom(app.db, loaded.id, record.revision))
  if (!undo) {
    throw (
      editRefusal(loaded, actor) ??
      new Refusal([wordedProblem(null, 'NOT_UNDOABLE', historyWording, (t) => t.notUndoable)])
    )
  }
  if ('version' in undo) return restorePdfVersion(app, actor, loaded.id, undo.lang, undo.version, revision)
  // A save checks that the earlier slug is still free, and moves the uploads to it.
  if (record.fieldKey === 'slug') return saveFile(app, actor, loaded, { ...undo.fields, revision })

  return editFile(app, actor, loaded, async (file, { trx }) => {
    const input = readInput()
    const seenAt = readRevision(input, revision) ?? loaded.revision
    const seen = await fieldsAt(trx, file, seenAt)
    const changes = mergeChanges(undo.fields, seen, toFields(file), file.revision)
    return { file: withFields(file, changes), problems: input.problems }
  })
}
