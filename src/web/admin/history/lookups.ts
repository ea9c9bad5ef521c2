import type { Db } from '../../../db/database.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { listTerms, type Term } from '../../../db/taxonomy/terms.ts'
import { type KeptVersion, keptVersions } from '../../../db/uploads/uploads.ts'
import type { Slot } from '../../../domain/files/file.ts'
import type { Sponsor } from '../../../domain/sponsors/sponsor.ts'

/** What the ids, slugs and version numbers of the audit log stand for. */
export interface Lookups {
  categories: Term[]
  topics: Term[]
  sponsors: Sponsor[]
  versions: KeptVersion[]
}

export async function loadLookups(db: Db, fileId: string): Promise<Lookups> {
  return {
    categories: await listTerms(db, 'Category'),
    topics: await listTerms(db, 'Topic'),
    sponsors: await listSponsors(db),
    versions: await keptVersions(db, fileId),
  }
}

export function keptVersion({ versions }: Lookups, slot: Slot, version: number): KeptVersion | undefined {
  return versions.find((kept) => kept.slot === slot && kept.version === version)
}
