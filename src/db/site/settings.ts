import { blankSite, type SiteSettings } from '../../domain/site/settings.ts'
import type { Db } from '../database.ts'
import { readState, writeState } from '../state.ts'

export async function readSite(db: Db): Promise<SiteSettings> {
  return { ...blankSite, ...JSON.parse((await readState(db, 'site')) ?? '{}') }
}

export function writeSite(db: Db, site: SiteSettings): Promise<void> {
  return writeState(db, 'site', JSON.stringify(site))
}
