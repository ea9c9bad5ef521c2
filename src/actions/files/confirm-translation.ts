import { findStaleTranslations } from '../../db/files/translations.ts'
import { changesSince } from '../../db/history/audit.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { fieldPath, toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { sourceKeyOf } from '../../domain/files/translations.ts'
import { readInput, readRevision } from '../../domain/input.ts'
import { problem } from '../../domain/problems.ts'
import { orNotFound, Refusal, refuseIfAny } from '../../domain/refusal.ts'
import { requireEditable } from '../../domain/workflow/editability.ts'
import { cancellationOf } from '../../domain/workflow/later-approval.ts'
import type { App } from '../app.ts'
import { changeFile } from './change-file.ts'

/** Records that a translation still matches the English. The content and the status do not change. */
export function confirmTranslation(
  app: App,
  actor: Admin,
  ref: string,
  key: string,
  revision: unknown,
): Promise<FounderFile> {
  return changeFile(app, actor, ref, async (file, { trx }) => {
    requireEditable(file, actor)
    const fields = toFields(file)
    const source = orNotFound(Object.hasOwn(fields, key) ? sourceKeyOf(key) : null)
    const input = readInput()
    const unseen = await changesSince(trx, file.id, readRevision(input, revision) ?? file.revision)
    refuseIfAny(input.problems)
    if (unseen.some((change) => change.fieldKey === source)) {
      throw new Refusal([problem(null, 'STALE_REVISION', {})], 'EDIT_CONFLICT', { revision: file.revision })
    }
    if (!(await findStaleTranslations(trx, file)).has(key)) return { file, audit: [] }
    const field = fieldPath(key, fields.learningPoints)
    return {
      file,
      audit: [{ eventType: 'translation-confirmed', field, fieldKey: key }, ...cancellationOf(file)],
    }
  })
}
