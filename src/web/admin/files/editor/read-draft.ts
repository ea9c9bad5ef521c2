import type { Db } from '../../../../db/database.ts'
import { fieldsAt } from '../../../../db/history/audit.ts'
import { withFields } from '../../../../domain/files/fields.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { blankFile } from '../../../../domain/files/new-file.ts'
import { placeholderSlug } from '../../../../domain/files/slug.ts'
import { type Body, readInput, readRevision } from '../../../../domain/input.ts'
import type { AdminContext } from '../../../env.ts'
import { withChoices } from './choices.ts'
import { type Draft, draftOf } from './draft.ts'

/** What the Create screen edits. Nothing is stored, and no number is taken, before the first save. */
export function unsavedFile({ var: { admin, app } }: AdminContext): FounderFile {
  const identity = { id: '00000000-0000-0000-0000-000000000000', fileNumber: 0, slug: placeholderSlug(0) }
  return blankFile(identity, admin.id, app.clock.now())
}

export function isUnsaved(file: FounderFile): boolean {
  return file.fileNumber === 0
}

/** The file's content as it was when the form was loaded. */
export async function fileAsSeen(db: Db, file: FounderFile, sentRevision: unknown): Promise<FounderFile> {
  const revision = readRevision(readInput(), sentRevision) ?? file.revision
  if (revision >= file.revision) return file
  const seen = withFields(file, await fieldsAt(db, file, revision))
  const wasUnnamed = seen.slug !== file.slug && seen.slug.startsWith(placeholderSlug(file.fileNumber))
  return { ...seen, revision, slugState: wasUnnamed ? 'placeholder' : file.slugState }
}

/** The form at the revision that was loaded. Otherwise a change of tab could let a reviewer approve unseen edits. */
export async function draftAsSeen(db: Db, file: FounderFile, body: Body): Promise<Draft> {
  const seen = await fileAsSeen(db, file, body.revision)
  return withChoices(draftOf(body, seen, seen), body)
}

/** The form's typing over the newest revision. */
export async function draftOnNewest(db: Db, file: FounderFile, body: Body): Promise<Draft> {
  return withChoices(draftOf(body, await fileAsSeen(db, file, body.revision), file), body)
}
