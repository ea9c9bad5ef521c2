import { lastPublicVersion, readCounter } from '../../db/counters.ts'
import type { Db } from '../../db/database.ts'
import { readSite } from '../../db/site/settings.ts'
import { blankSite, type SiteSettings } from '../../domain/site/settings.ts'
import type { Signals, SiteMemory } from '../app.ts'

/** How long a reading of `public-version` is trusted, here and by the page cache, whose readings then serve both. */
export const trustForMs = 1500

/**
 * Follows the same reading of `public-version` as the page cache. So a page that is rendered after the cache
 * was dropped never has the older settings.
 */
export function siteMemory(db: Db, signals: Signals): SiteMemory {
  let known = blankSite
  let asking: Promise<number> | null = null
  let latest: { version: number; site: Promise<SiteSettings> } | null = null
  signals.on('public-changed', () => {
    latest = null
  })

  async function publicVersion(): Promise<number> {
    const last = lastPublicVersion(db)
    if (last && performance.now() - last.askedAt <= trustForMs) return last.value
    asking ??= readCounter(db, 'public-version').finally(() => {
      asking = null
    })
    return asking
  }

  async function current(): Promise<SiteSettings> {
    const version = await publicVersion()
    if (latest?.version !== version) latest = { version, site: readSite(db) }
    const awaited = latest
    try {
      const site = await awaited.site
      if (latest === awaited || known === blankSite) known = site
      return site
    } catch (error) {
      if (latest === awaited) latest = null
      throw error
    }
  }

  return { current, known: () => known }
}
