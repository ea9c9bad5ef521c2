import { bumpCounter } from '../../db/counters.ts'
import type { Db } from '../../db/database.ts'
import { enqueue } from '../../db/outbox/jobs.ts'
import { transact } from '../../db/transact.ts'
import type { App } from '../app.ts'

/** Call last in a transaction that alters a public page. Other processes and the CDN learn of it from this. */
export async function recordPublicChange(app: App, trx: Db): Promise<void> {
  await bumpCounter(trx, 'public-version')
  if (!app.settings.cloudflare) return
  await enqueue(trx, app.clock.now(), { kind: 'purge-cdn', payload: {}, lane: 'cdn', dedupeKey: 'purge-cdn' })
}

/** Call once that transaction has committed. */
export function announcePublicChange(app: App): void {
  app.signals.emit('public-changed')
  app.signals.emit('jobs-queued')
}

/** A transaction that alters public pages by way of something other than a file. */
export async function changePublicSite<T>(app: App, change: (trx: Db) => Promise<T>): Promise<T> {
  const result = await transact(app.db, async (trx) => {
    const changed = await change(trx)
    await recordPublicChange(app, trx)
    return changed
  })
  announcePublicChange(app)
  return result
}
