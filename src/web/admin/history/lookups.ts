import type { Db } from '../../../db/database.ts'
import {
  type HistoryPage,
  historyPage,
  pointChangesFromPage,
  takenFeaturedSlots,
} from '../../../db/history/history.ts'
import { together } from '../../../db/query/together.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { listTerms, type Term } from '../../../db/taxonomy/terms.ts'
import { type KeptVersion, keptVersions } from '../../../db/uploads/uploads.ts'
import type { Slot } from '../../../domain/files/file.ts'
import type { AuditRecord } from '../../../domain/history/audit.ts'
import type { Sponsor } from '../../../domain/sponsors/sponsor.ts'

/** What the ids, slugs and version numbers of the audit log stand for. */
export interface Lookups {
  categories: Term[]
  topics: Term[]
  sponsors: Sponsor[]
  versions: KeptVersion[]
}

export async function loadLookups(db: Db, fileId: string): Promise<Lookups> {
  const [categories, topics, sponsors, versions] = await together(db, (db) => [
    listTerms(db, 'Category'),
    listTerms(db, 'Topic'),
    listSponsors(db),
    keptVersions(db, fileId),
  ])
  return { categories, topics, sponsors, versions }
}

export function keptVersion({ versions }: Lookups, slot: Slot, version: number): KeptVersion | undefined {
  return versions.find((kept) => kept.slot === slot && kept.version === version)
}

/** A page of History, with all that its lines and their Undo are made from. */
export interface ShownHistory extends HistoryPage {
  lookups: Lookups
  takenFeaturedSlots: string[]
  pointChanges: AuditRecord[]
}

export async function readHistory(db: Db, fileId: string, page: number): Promise<ShownHistory> {
  const [shown, lookups, taken, pointChanges] = await together(db, (db) => [
    historyPage(db, fileId, page),
    loadLookups(db, fileId),
    takenFeaturedSlots(db, fileId),
    pointChangesFromPage(db, fileId, page),
  ])
  return { ...shown, lookups, takenFeaturedSlots: taken, pointChanges }
}
