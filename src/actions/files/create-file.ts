import { randomUUID } from 'node:crypto'
import { bumpCounter, readCounter } from '../../db/counters.ts'
import { slugsLike } from '../../db/files/file-facts.ts'
import { insertBlankFile } from '../../db/files/store-file.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { Proposal } from '../../domain/files/edit.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { blankFile } from '../../domain/files/new-file.ts'
import { freeSlug, placeholderSlug } from '../../domain/files/slug.ts'
import { type Body, isBody } from '../../domain/input.ts'
import type { App } from '../app.ts'
import { type ChangeContext, storeChange, transactChange } from './change-file.ts'
import { decideEdit } from './edit-file.ts'
import { proposeSave } from './save-file.ts'

/** Numbers come from a counter in this transaction. IDENTITY would skip one at each refused create. */
export async function insertNextFile({ app, trx, actor, now }: ChangeContext): Promise<FounderFile> {
  await bumpCounter(trx, 'file-number')
  const id = randomUUID()
  const fileNumber = await readCounter(trx, 'file-number')
  const wanted = placeholderSlug(fileNumber)
  const file = blankFile(
    { id, fileNumber, slug: freeSlug(wanted, await slugsLike(trx, wanted, id)) },
    actor.id,
    now,
  )
  await insertBlankFile(trx, file, (path) => app.blobs.urlOf(path))
  return file
}

/** A body may be a copy of another file, whose revision and learning-point ids mean nothing here. */
function asNew(body: Body): Body {
  const points = body.learningPoints
  const withoutId = (point: unknown): unknown => (isBody(point) ? { ...point, id: null } : point)
  return { ...body, revision: null, learningPoints: Array.isArray(points) ? points.map(withoutId) : points }
}

/** A new draft, with the content that `propose` gives it. */
export async function createFileFrom(
  app: App,
  actor: Admin,
  propose: (blank: FounderFile, context: ChangeContext) => Promise<Proposal>,
): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  return transactChange(app, actor, async (context) => {
    const blank = await insertNextFile(context)
    const { file, audit } = await decideEdit(context, blank, await propose(blank, context))
    const created = { eventType: 'status-transition', action: 'create', toValue: file.status } as const
    return storeChange(context, blank, { file, audit: [created, ...audit] })
  })
}

export function createFile(app: App, actor: Admin, body: Body): Promise<FounderFile> {
  return createFileFrom(app, actor, (blank, context) => proposeSave(context, blank, asNew(body)))
}
