import type { InferResult } from 'kysely'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { withExactSlug } from './exact-slug.ts'

type Wanted = { slug: string; slot: 'cover' | 'og' }

function selectImage(db: Db, slug: string, slot: Wanted['slot']) {
  return db
    .selectFrom('FounderFile as f')
    .leftJoin('FounderFileAsset as a', (on) =>
      on
        .onRef('a.FounderFileId', '=', 'f.Id')
        .on('a.Slot', '=', slot)
        .onRef('a.Version', '=', slot === 'cover' ? 'f.CoverVersion' : 'f.OgVersion')
        .on(slot === 'cover' ? 'f.CoverImageUrl' : 'f.OgImageUrl', 'is not', null),
    )
    .select([
      'f.Slug',
      'f.Status',
      'f.PublishedAt',
      'f.ArchivedAt',
      'a.Id',
      'a.Path',
      'a.Sha256',
      'a.ScanStatus',
    ])
    .where('f.Slug', '=', slug)
}

const queries = {
  cover: prepared((db, { slug }: { slug: string }) => selectImage(db, slug, 'cover')),
  og: prepared((db, { slug }: { slug: string }) => selectImage(db, slug, 'og')),
}

type ImageRow = InferResult<ReturnType<typeof selectImage>>[number]

/** The file's state, and its current image in that slot if it has one. */
export async function findImage(db: Db, { slug, slot }: Wanted): Promise<ImageRow | undefined> {
  return withExactSlug(await queries[slot](db, { slug }), slug)
}
