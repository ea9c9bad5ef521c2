import { randomUUID } from 'node:crypto'
import type { App } from '../actions/app.ts'
import { type ChangeContext, storeChange, transactChange } from '../actions/files/change-file.ts'
import { createFile } from '../actions/files/create-file.ts'
import { decideEdit } from '../actions/files/edit-file.ts'
import { recordPublicChange } from '../actions/site/public-change.ts'
import { inspectUpload, type UploadFacts } from '../actions/uploads/inspect.ts'
import { findSponsor } from '../db/sponsors/sponsors.ts'
import { transact } from '../db/transact.ts'
import { insertUpload } from '../db/uploads/uploads.ts'
import type { Admin } from '../domain/accounts/admin.ts'
import { type FounderFile, type Upload, withUpload } from '../domain/files/file.ts'
import { day, plus } from '../domain/time.ts'
import { properPath } from '../domain/uploads/blob-paths.ts'
import { takeAction } from '../domain/workflow/workflow.ts'
import { backdated } from './backdated.ts'
import type { Guide } from './guide.ts'
import { guideFields } from './guide-fields.ts'
import { guides } from './guides.ts'
import type { LiveFile } from './leads.ts'
import { type SampleSlot, samplePath, sampleSlots } from './sample-files.ts'
import { sampleTerms } from './sample-terms.ts'

type SampleUpload = { slot: SampleSlot; localFile: string; facts: UploadFacts }
type Original = { guide: Guide; uploads: SampleUpload[] }

const period = 120 * day

async function inspect(guide: Guide): Promise<Original> {
  const uploads = []
  for (const slot of sampleSlots) {
    const localFile = samplePath(guide, slot)
    uploads.push({ slot, localFile, facts: await inspectUpload(slot, localFile) })
  }
  return { guide, uploads }
}

async function storeUpload(
  app: App,
  file: FounderFile,
  { slot, localFile, facts }: SampleUpload,
): Promise<Upload> {
  const stamps = { uploadedAt: file.createdAt, uploadedBy: file.createdBy }
  const stored: Upload = {
    ...facts,
    ...stamps,
    id: randomUUID(),
    slot,
    version: 1,
    path: '',
    scan: 'not-scanned',
  }
  const path = properPath(withUpload(file, slot, stored), stored)
  await app.blobs.create(path, { localFile }, facts.contentType)
  return { ...stored, path }
}

/** The audit rows of the real steps, without their emails: reviewers would get one for every file. */
async function publish(context: ChangeContext, draft: FounderFile, uploads: Upload[]): Promise<void> {
  for (const stored of uploads) await insertUpload(context.trx, draft.id, stored)
  const filled = uploads.reduce((file, stored) => withUpload(file, stored.slot, stored), draft)
  let file = await storeChange(
    context,
    draft,
    await decideEdit(context, draft, { file: filled, problems: [] }),
  )
  const { trx, actor, now } = context
  const sponsor = await findSponsor(trx, file.sponsorId)
  const facts = {
    // The sample account is deactivated, so it holds no file and must decide as a Lead would.
    actor: { ...actor, role: 'editorial-lead' as const },
    now,
    sponsor,
    missingUploadIds: [],
    pendingDeliveries: 0,
    requireSecondReviewer: false,
  }
  for (const action of ['submit-for-review', 'pickup', 'approve'] as const)
    file = await storeChange(context, file, takeAction(file, action, {}, facts))
}

/** Publishes `count` files, going round the guides as often as it takes. Each round is two transactions. */
export async function publishInBulk(
  app: App,
  actor: Admin,
  sponsors: Record<string, string>,
  count: number,
): Promise<LiveFile[]> {
  const originals = await Promise.all(guides.slice(0, count).map(inspect))
  const termsOf = await sampleTerms(app.db)
  const start = plus(app.clock.now(), -period)
  const live: LiveFile[] = []

  for (let copy = 1; live.length < count; copy++) {
    const drafts = await transact(app.db, async (db) => {
      const made = []
      for (const { guide, uploads } of originals.slice(0, count - live.length)) {
        const then = backdated({ ...app, db }, plus(start, (period * (live.length + made.length)) / count))
        const fields = { ...guideFields(guide, sponsors, copy), ...termsOf(guide) }
        made.push({
          file: await createFile(then, actor, fields),
          uploads,
        })
      }
      return made
    })
    const stored = await Promise.all(
      drafts.map(async ({ file, uploads }) => ({
        file,
        uploads: await Promise.all(uploads.map((upload) => storeUpload(app, file, upload))),
      })),
    )
    await transactChange(app, actor, async (context) => {
      for (const { file, uploads } of stored)
        await publish({ ...context, now: file.createdAt }, file, uploads)
      await recordPublicChange(app, context.trx)
    })
    live.push(
      ...stored.map(({ file }) => ({ id: file.id, sponsorId: file.sponsorId, publishedAt: file.createdAt })),
    )
  }
  return live
}
