import { bumpCounter } from '../../db/counters.ts'
import type { Db } from '../../db/database.ts'
import { afterCommit, transact } from '../../db/transact.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/**
 * Call last in a transaction that alters a public page. Every process's cache and the CDN learn of it from this.
 * `jobs` are the transaction's other jobs, which then share a statement with the purge.
 */
export async function recordPublicChange(app: App, trx: Db, jobs: NewJob[] = []): Promise<void> {
  await bumpCounter(trx, 'public-version')
  afterCommit(trx, () => app.signals.emit('public-changed'))
  const purge = { kind: 'purge-cdn', payload: {}, lane: 'cdn', dedupeKey: 'purge-cdn' } as const
  await queueJobs(app, trx, ...jobs, ...(app.settings.cloudflare ? [purge] : []))
}

/** A transaction that alters public pages by way of something other than a file. */
export function changePublicSite<T>(app: App, change: (trx: Db) => Promise<T>): Promise<T> {
  return transact(app.db, async (trx) => {
    const changed = await change(trx)
    await recordPublicChange(app, trx)
    return changed
  })
}
