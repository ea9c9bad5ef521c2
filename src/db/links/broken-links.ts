import type { Status } from '../../domain/files/file.ts'
import type { BrokenLink } from '../../domain/links.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { countRows } from '../query/results.ts'

/** `fileId` and `fileStatus` are null when no file has the slug. */
export type ListedLink = BrokenLink & { fileId: string | null; fileStatus: Status | null }

const linkColumns = [
  'PageUrl as pageUrl',
  'LinkUrl as linkUrl',
  'link.Slug as slug',
  'link.Status as status',
] as const

/** A link works again as soon as its file is published again, with no need for another scan. */
function stillBroken(db: Db) {
  return db
    .selectFrom('FounderFileBrokenLink as link')
    .leftJoin('FounderFile as target', 'target.Slug', 'link.Slug')
    .where((eb) => eb.or([eb('target.Id', 'is', null), eb('target.Status', '<>', 'published')]))
}

export function countBrokenLinks(db: Db): Promise<number> {
  return countRows(stillBroken(db))
}

export function listBrokenLinks(
  db: Db,
  { pageSize, offset }: { pageSize: number; offset: number },
): Promise<ListedLink[]> {
  return stillBroken(db)
    .select([...linkColumns, 'target.Id as fileId', 'target.Status as fileStatus'])
    .orderBy('link.Slug')
    .orderBy('link.Id')
    .limit(pageSize)
    .offset(offset)
    .execute()
}

export function storedLinks(db: Db): Promise<BrokenLink[]> {
  return db.selectFrom('FounderFileBrokenLink as link').select(linkColumns).execute()
}

export async function replaceBrokenLinks(trx: Db, links: BrokenLink[], now: Instant): Promise<void> {
  await trx.deleteFrom('FounderFileBrokenLink').execute()
  await insertInBulk(
    trx,
    'FounderFileBrokenLink',
    links.map((link) => ({
      PageUrl: link.pageUrl,
      LinkUrl: link.linkUrl,
      Slug: link.slug,
      Status: link.status,
      FoundAt: now,
    })),
  )
}
