import { randomUUID } from 'node:crypto'
import { slugsLike } from '../../db/files/file-facts.ts'
import { fieldsAt } from '../../db/history/audit.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Proposal } from '../../domain/files/edit.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { readSave } from '../../domain/files/save.ts'
import { freeSlug } from '../../domain/files/slug.ts'
import { type Body, readInput, readRevision } from '../../domain/input.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import type { App } from '../app.ts'
import { withTidiedBlobs } from '../uploads/tidy-blobs.ts'
import type { ChangeContext } from './change-file.ts'
import { checkEdit, editFile } from './edit-file.ts'

export async function saveFile(
  app: App,
  actor: Admin,
  loaded: FounderFile,
  body: Body,
): Promise<FounderFile> {
  const saved = await editFile(app, actor, loaded, (file, context) => proposeSave(context, file, body))
  return saved.slug === loaded.slug ? saved : withTidiedBlobs(app, saved)
}

export async function proposeSave({ trx }: ChangeContext, file: FounderFile, body: Body): Promise<Proposal> {
  const input = readInput()
  const seen = await fieldsAt(trx, file, readRevision(input, body.revision) ?? file.revision)
  const { wantedSlug, ...proposal } = readSave(input, body, { file, seen, newId: randomUUID })
  if (!wantedSlug) return proposal
  const slug = freeSlug(wantedSlug, await slugsLike(trx, wantedSlug, file.id))
  return { ...proposal, file: { ...proposal.file, slug, slugState: 'chosen' } }
}

/** What saving `body` would make of the file, and what it would be refused for. It writes nothing. */
export async function previewSave(
  app: App,
  actor: Admin,
  file: FounderFile,
  body: Body,
): Promise<{ file: FounderFile; problems: readonly Problem[] }> {
  const context = { app, trx: app.db, actor, now: app.clock.now() }
  const proposal = await proposeSave(context, file, body)
  try {
    await checkEdit(context, file, proposal)
    return { file: proposal.file, problems: [] }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { file: proposal.file, problems: error.problems }
  }
}
