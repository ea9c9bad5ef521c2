import type { Db } from '../../db/database.ts'
import { findFile } from '../../db/files/load-file.ts'
import { fieldsAt } from '../../db/history/audit.ts'
import { insertUpload, nextVersion } from '../../db/uploads/uploads.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { Proposal } from '../../domain/files/edit.ts'
import { toFields } from '../../domain/files/fields.ts'
import { type FounderFile, type Slot, slotField, type Upload, withUpload } from '../../domain/files/file.ts'
import { mergeChanges } from '../../domain/files/merge.ts'
import { readInput, readRevision } from '../../domain/input.ts'
import { tidyBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { problem } from '../../domain/problems.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { isImageSlot, pdfRule } from '../../domain/uploads/upload-rules.ts'
import { isFieldLocked, requireEditable } from '../../domain/workflow/editability.ts'
import type { App } from '../app.ts'
import type { ChangeContext } from '../files/change-file.ts'
import { editFile } from '../files/edit-file.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { type UploadFacts, uploadRefusal } from './inspect.ts'
import { withTidiedBlobs } from './tidy-blobs.ts'

/** Bytes that lie at `incomingPath(id)`, and belong to no file yet. */
export type Incoming = UploadFacts & Pick<Upload, 'id' | 'slot' | 'scan'>

async function versionFor(db: Db, file: FounderFile, slot: Slot): Promise<number> {
  const version = await nextVersion(db, file.id, slot)
  if (isImageSlot(slot) || version <= pdfRule.lastVersion) return version
  throw uploadRefusal(slot, 'VERSION_LIMIT_REACHED', (t) => t.lastVersion(pdfRule.lastVersion))
}

/** The file, if this admin may now upload to the slot. Asking first avoids receiving bytes that `editFile` would refuse. */
export async function fileOpenTo(app: App, actor: Admin, ref: string, slot: Slot): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  const file = orNotFound(await findFile(app.db, ref))
  requireEditable(file, actor)
  const field = slotField(slot)
  if (isFieldLocked(file, field)) throw new Refusal([problem(field, 'FIELD_LOCKED', { status: file.status })])
  await versionFor(app.db, file, slot)
  return file
}

/** Puts `upload` in the slot, unless someone else has changed that slot since `revision`. */
export async function proposeUpload(
  { app, trx }: ChangeContext,
  file: FounderFile,
  { slot, upload, revision }: { slot: Slot; upload: Upload | null; revision: unknown },
): Promise<Proposal> {
  const input = readInput()
  const [field, current, proposed] = [slotField(slot), toFields(file), withUpload(file, slot, upload)]
  const seen = await fieldsAt(trx, file, readRevision(input, revision) ?? file.revision)
  const sent = { [field]: toFields(proposed)[field] ?? null }
  if (!(field in mergeChanges(sent, seen, current, file.revision))) {
    return { file, problems: input.problems }
  }
  await queueJobs(app, trx, tidyBlobsJob(file.id))
  return { file: proposed, problems: input.problems }
}

export async function recordUpload(
  { app, trx, actor, now }: ChangeContext,
  file: FounderFile,
  incoming: Incoming,
): Promise<Upload> {
  const version = await versionFor(trx, file, incoming.slot)
  const upload = {
    ...incoming,
    version,
    path: incomingPath(incoming.id),
    uploadedAt: now,
    uploadedBy: actor.id,
  }
  await insertUpload(trx, file.id, upload)
  if (upload.scan === 'pending') {
    await queueJobs(app, trx, {
      kind: 'check-scan',
      payload: { assetId: upload.id },
      lane: 'scans',
      fileId: file.id,
    })
  }
  return upload
}

/** Makes stored bytes the slot's next version, as an ordinary edit. They stay at their incoming path. */
export function attachInPlace(
  app: App,
  actor: Admin,
  fileId: string,
  incoming: Incoming,
  revision: unknown,
): Promise<FounderFile> {
  let reachedCommit = false
  return editFile(app, actor, fileId, async (file, context) => {
    const upload = await recordUpload(context, file, incoming)
    const proposal = await proposeUpload(context, file, { slot: upload.slot, upload, revision })
    reachedCommit = true
    return proposal
  }).catch(async (error) => {
    // If the commit's answer was lost, the blob may be in use. Then, or if this delete fails, the sweep checks it later.
    if (error instanceof Refusal || !reachedCommit)
      await app.blobs.delete(incomingPath(incoming.id)).catch(() => {})
    throw error
  })
}

/** The same, and then moves them to their proper path. */
export async function attach(
  app: App,
  actor: Admin,
  fileId: string,
  incoming: Incoming,
  revision: unknown,
): Promise<FounderFile> {
  return withTidiedBlobs(app, await attachInPlace(app, actor, fileId, incoming, revision))
}
