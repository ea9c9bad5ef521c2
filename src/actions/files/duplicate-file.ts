import { randomUUID } from 'node:crypto'
import { slugsLike } from '../../db/files/file-facts.ts'
import { findFile, lockFile } from '../../db/files/load-file.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { type LeftOut, withContentOf } from '../../domain/files/duplicate.ts'
import { diffFields, toFields } from '../../domain/files/fields.ts'
import { type FounderFile, slotField, slots, uploadIn, withUpload } from '../../domain/files/file.ts'
import { freeSlug, isUnnamed } from '../../domain/files/slug.ts'
import { tidyBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { contractProblems } from '../../domain/workflow/gate.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { type Incoming, recordUpload } from '../uploads/attach.ts'
import { type BlobLease, withBlobLease } from '../uploads/blob-lease.ts'
import { copyUpload } from '../uploads/store-upload.ts'
import { withTidiedBlobs } from '../uploads/tidy-blobs.ts'
import { type ChangeContext, storeChange, transactChange } from './change-file.ts'
import { insertNextFile } from './create-file.ts'

interface Duplicate {
  file: FounderFile
  leftOut: LeftOut[]
}

async function copyUploads(
  lease: BlobLease,
  original: FounderFile,
): Promise<{ copies: Incoming[]; leftOut: LeftOut[] }> {
  const [copies, leftOut]: [Incoming[], LeftOut[]] = [[], []]
  for (const upload of slots.flatMap((slot) => uploadIn(original, slot) ?? [])) {
    const isMalware = upload.scan === 'malicious'
    const copy = isMalware ? null : await copyUpload(lease, upload)
    if (copy) copies.push(copy)
    else leftOut.push({ field: slotField(upload.slot), reason: isMalware ? 'malware' : 'missing' })
  }
  return { copies, leftOut }
}

/** Texts are not checked again: a rule may be newer than they are, and an archived original cannot be corrected. */
async function insertDuplicate(
  context: ChangeContext,
  originalId: string,
  copies: Incoming[],
): Promise<Duplicate> {
  const { app, trx, now } = context
  // While the original is locked, its category and topics are in use and cannot be deleted.
  const original = orNotFound(await lockFile(trx, originalId))
  const blank = await insertNextFile(context)
  let file = withContentOf(blank, original, randomUUID)
  if (!isUnnamed(original)) {
    const slug = freeSlug(original.slug, await slugsLike(trx, original.slug, blank.id))
    // It stays a placeholder, so that the first new English title replaces it.
    file = { ...file, slug }
  }
  const losesSponsor = contractProblems(await findSponsor(trx, file.sponsorId), now).length > 0
  if (losesSponsor) file = { ...file, sponsorId: null }
  for (const copy of copies) file = withUpload(file, copy.slot, await recordUpload(context, blank, copy))
  if (copies.length > 0) await queueJobs(app, trx, tidyBlobsJob(file.id))

  const created = { eventType: 'status-transition', action: 'duplicate', toValue: file.status } as const
  const audit = [{ ...created, reason: original.slug }, ...diffFields(toFields(blank), toFields(file))]
  return {
    file: await storeChange(context, blank, { file, audit }),
    leftOut: losesSponsor ? [{ field: 'sponsorId', reason: 'contract' }] : [],
  }
}

/** A new draft from a file in any status. If it stops before the commit, the sweep removes the copied blobs. */
export async function duplicateFile(app: App, actor: Admin, ref: string): Promise<Duplicate> {
  requirePermission(actor, 'files.edit')
  const { file, leftOut } = await withBlobLease(app, async (lease) => {
    // Read under the lease, so that no rename moves the blobs meanwhile.
    const original = orNotFound(await findFile(app.db, ref))
    const { copies, leftOut } = await copyUploads(lease, original)
    await lease.confirm()
    const made = await transactChange(app, actor, (context) => insertDuplicate(context, original.id, copies))
    return { file: made.file, leftOut: [...made.leftOut, ...leftOut] }
  })
  return { file: await withTidiedBlobs(app, file), leftOut }
}
