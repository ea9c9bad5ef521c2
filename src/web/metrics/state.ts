import { setTimeout as sleep } from 'node:timers/promises'
import { Counter, Gauge, Registry } from 'prom-client'
import type { App } from '../../actions/app.ts'
import { readBacklog } from '../../actions/outbox/read-backlog.ts'
import type { Dialect, PoolUse } from '../../db/engine/dialect.ts'
import { byKind, type KindBacklog } from '../../domain/outbox/backlog.ts'
import { type Instant, second } from '../../domain/time.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import { type DiskSpace, isLow } from '../../services/disk-space.ts'
import type { PageCache } from '../site/cache/page-cache.ts'

export const prefix = 'founder_files_'

/** Well within the ten seconds that Prometheus waits for an answer. */
const databaseWaitMs = 3 * second

function gauge(registry: Registry, name: string, help: string, labelNames: string[] = []): Gauge {
  return new Gauge({ name: prefix + name, help, labelNames, registers: [registry] })
}

function addCache(registry: Registry, { use, bytes }: PageCache): void {
  const counter = (name: string, help: string): Counter =>
    new Counter({ name: prefix + name, help, registers: [registry] })
  const hits = Object.values(use.hitsByStatus).reduce((sum, count) => sum + count)
  counter('page_cache_hits_total', 'Public pages answered from memory').inc(hits)
  counter('page_cache_misses_total', 'Public pages that had to be rendered').inc(use.misses)
  gauge(registry, 'page_cache_bytes', 'Memory that cached pages use').set(bytes())
}

function addPool(registry: Registry, { busy, idle, waiting }: PoolUse, size: number): void {
  const connections = gauge(registry, 'database_pool_connections', 'Open connections', ['state'])
  connections.set({ state: 'busy' }, busy)
  connections.set({ state: 'idle' }, idle)
  gauge(registry, 'database_pool_waiting', 'Callers that wait for a connection').set(waiting)
  gauge(registry, 'database_pool_size', 'The most connections that may be open').set(size)
}

function addOutbox(registry: Registry, counts: KindBacklog[], now: Instant): void {
  const waiting = gauge(registry, 'outbox_waiting', 'Jobs that should have been done by now', ['kind'])
  const oldest = gauge(registry, 'outbox_oldest_seconds', 'How long the oldest of them has waited', ['kind'])
  const failed = gauge(registry, 'outbox_failed', 'Jobs that have stopped trying and need a person', ['kind'])
  for (const kind of jobKinds) {
    const count = counts.find((each) => each.kind === kind)
    waiting.set({ kind }, count?.waiting ?? 0)
    oldest.set({ kind }, Math.max(0, Date.parse(now) - Date.parse(count?.waitingSince ?? now)) / second)
    failed.set({ kind }, count?.failed ?? 0)
  }
}

function addDisk(registry: Registry, disk: DiskSpace): void {
  gauge(registry, 'disk_free_bytes', 'Free space on the disk of DATA_DIR').set(disk.freeBytes)
  gauge(registry, 'disk_size_bytes', 'The size of the disk of DATA_DIR').set(disk.sizeBytes)
  gauge(registry, 'disk_low', '1 while doctor and the dashboard warn of low disk space').set(
    Number(isLow(disk)),
  )
}

/** Gives the present state in a new registry each time, so that what cannot be read is absent and never stale. */
export function stateReader(
  app: App,
  dialect: Pick<Dialect, 'poolUse'>,
): (cache: PageCache) => Promise<Registry> {
  // While the database hangs, scrapes share one query, and do not fill the pool.
  let counting: Promise<KindBacklog[] | null> | null = null

  function countJobs(): Promise<KindBacklog[] | null> {
    counting ??= readBacklog(app)
      .then(byKind)
      .catch((err) => {
        app.log.warn({ err }, 'The outbox could not be counted for /metrics')
        return null
      })
      .finally(() => {
        counting = null
      })
    return Promise.race([counting, sleep(databaseWaitMs, null, { ref: false })])
  }

  return async (cache) => {
    const registry = new Registry()
    addCache(registry, cache)
    if (dialect.poolUse) addPool(registry, dialect.poolUse(), app.settings.databasePoolSize)
    const [counts, disk] = await Promise.all([countJobs(), app.disk()])
    gauge(registry, 'database_up', '1 if the database answered this scrape').set(counts ? 1 : 0)
    if (counts) addOutbox(registry, counts, app.clock.now())
    if (disk) addDisk(registry, disk)
    return registry
  }
}
