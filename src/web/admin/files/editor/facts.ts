import { listAdmins } from '../../../../db/accounts/admins.ts'
import type { Db } from '../../../../db/database.ts'
import { findStaleTranslations } from '../../../../db/files/translations.ts'
import { together } from '../../../../db/query/together.ts'
import { listSponsors } from '../../../../db/sponsors/sponsors.ts'
import { listTerms, type Term } from '../../../../db/taxonomy/terms.ts'
import { storedUrls } from '../../../../db/uploads/upload-paths.ts'
import { type KeptVersion, keptVersions } from '../../../../db/uploads/uploads.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { isLang } from '../../../../domain/lang.ts'
import type { Sponsor } from '../../../../domain/sponsors/sponsor.ts'
import type { Draft } from './draft.ts'
import { type FormTab, formTabs } from './tabs.ts'

/** What the screen shows beside the file itself. A list is empty if no part that is drawn needs it. */
export interface Facts {
  /** By field key, the English that each possibly stale translation was made from. */
  stale: ReadonlyMap<string, string>
  versions: KeptVersion[]
  categories: Term[]
  topics: Term[]
  admins: Admin[]
  sponsors: Sponsor[]
  storedUrls: string[]
}

export const noFacts: Facts = {
  stale: new Map(),
  versions: [],
  categories: [],
  topics: [],
  admins: [],
  sponsors: [],
  storedUrls: [],
}

/** For the whole screen, or for the checklist and `only` these panels. */
export async function readFacts(db: Db, { file, typed }: Draft, only?: readonly FormTab[]): Promise<Facts> {
  const tabs = only ?? formTabs
  const hasMetadata = tabs.includes('metadata')
  const [stale, versions, categories, topics, admins, sponsors, urls] = await together(db, (db) => [
    findStaleTranslations(db, file),
    tabs.some((tab) => isLang(tab) && file.langs[tab].pdf) ? keptVersions(db, file.id) : [],
    hasMetadata ? listTerms(db, 'Category') : [],
    hasMetadata ? listTerms(db, 'Topic') : [],
    hasMetadata ? listAdmins(db) : [],
    tabs.includes('sponsor') || file.sponsorId || typed.sponsorId ? listSponsors(db) : [],
    only ? [] : storedUrls(db, file.id),
  ])
  return { stale, versions, categories, topics, admins, sponsors, storedUrls: urls }
}
