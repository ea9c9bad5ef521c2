import { sql } from 'kysely'
import type { Db } from '../database.ts'

const urlColumns = [
  ['FounderFile', 'Id', 'CoverImageUrl'],
  ['FounderFile', 'Id', 'OgImageUrl'],
  ['FounderFileLang', 'FounderFileId', 'PdfUrl'],
] as const

/** Makes each URL that ends in the path of one of its file's uploads start with `base`. Any other stays. */
export async function pointUploadsAt(db: Db, base: string): Promise<void> {
  for (const [table, fileId, column] of urlColumns) {
    await sql`
      update ${sql.table(table)} as owner set ${sql.id(column)} = ${base} || upload."Path"
      from "FounderFileAsset" as upload
      where upload."FounderFileId" = owner.${sql.id(fileId)}
        and substr(owner.${sql.id(column)}, -length(upload."Path") - 1) = '/' || upload."Path"`.execute(db)
  }
}
