import type { Db } from '../../db/database.ts'
import { changesSince } from '../../db/history/audit.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'

/** The title as last published. Emails and links also work while a file is offline, and must not show its edits. */
export async function approvedTitle(db: Db, file: FounderFile, lang: Lang): Promise<string> {
  // Asked even of a file that looks unedited: its texts are read after its revision, and may be newer.
  const changes =
    file.publishedRevision === null ? [] : await changesSince(db, file.id, file.publishedRevision)
  const firstEdit = changes.findLast((change) => change.field === `langs.${lang}.title`)
  return firstEdit?.fromValue ?? file.langs[lang].title ?? file.slug
}
