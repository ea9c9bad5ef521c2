import { randomUUID } from 'node:crypto'
import { slugsLike } from '../../db/files/file-facts.ts'
import { changesSince } from '../../db/history/audit.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Proposal } from '../../domain/files/edit.ts'
import { checkText, textRules } from '../../domain/files/field-rules.ts'
import { type Fields, rewind, toFields, withFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { readLearningPoints } from '../../domain/files/learning-points.ts'
import { mergeChanges } from '../../domain/files/merge.ts'
import { readPatch } from '../../domain/files/patch.ts'
import { type SavedFile, withRemovals } from '../../domain/files/removals.ts'
import { freeSlug, placeholderSlug, slugFromTitle } from '../../domain/files/slug.ts'
import { type Body, readInput, readRevision } from '../../domain/input.ts'
import type { App } from '../app.ts'
import { withTidiedBlobs } from '../uploads/tidy-blobs.ts'
import type { Unit } from './change-file.ts'
import { editFile } from './edit-file.ts'

/** The slug that a save asks for. The first English title asks for one, and so does emptying the field. */
function wantedSlug(file: FounderFile, changes: Fields): string | null {
  if (changes.slug) return changes.slug
  const fromTitle = slugFromTitle(file.langs.en.title ?? '')
  if (changes.slug === null) return fromTitle ?? file.slug
  return file.slugState === 'placeholder' ? fromTitle : null
}

async function withSlug({ trx }: Unit, file: FounderFile, changes: Fields): Promise<FounderFile> {
  const wanted = wantedSlug(file, changes)
  if (!wanted) return file
  // A slug that will be refused stays as it was sent, for the refusal to describe.
  if (file.slugState === 'locked' || checkText(textRules.slug, 'slug', wanted).length > 0)
    return { ...file, slug: wanted }
  return { ...file, slug: freeSlug(wanted, await slugsLike(trx, wanted, file.id)), slugState: 'chosen' }
}

/** What a body makes of a file, once merged with what others have saved since its `revision`. */
export async function proposeSave(unit: Unit, file: FounderFile, body: Body): Promise<Proposal> {
  const input = readInput()
  const revision = readRevision(input, body.revision) ?? file.revision
  const current = toFields(file)
  const seen =
    revision < file.revision ? rewind(current, await changesSince(unit.trx, file.id, revision)) : current
  const sent = {
    ...readPatch(input, body, seen, current),
    ...readLearningPoints(input, body.learningPoints, { seen, current, newId: randomUUID }),
  }
  // A form leaves the slug empty while the file has only its placeholder.
  if (sent.slug === null && seen.slug?.startsWith(placeholderSlug(file.fileNumber))) sent.slug = seen.slug

  const changes = mergeChanges(sent, seen, current, file.revision)
  return { file: await withSlug(unit, withFields(file, changes), changes), problems: input.problems }
}

export async function saveFile(app: App, actor: Admin, ref: string, body: Body): Promise<SavedFile> {
  let slugBefore = ''
  const saved = await editFile(app, actor, ref, (file, unit) => {
    slugBefore = file.slug
    return proposeSave(unit, file, body)
  })
  return withRemovals(body, saved.slug === slugBefore ? saved : await withTidiedBlobs(app, saved))
}
