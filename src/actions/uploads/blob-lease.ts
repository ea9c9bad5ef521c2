import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { releaseLease, renewLease, takeLease } from '../../db/uploads/blob-lease.ts'
import { leaseRenewal, leaseTerm } from '../../domain/outbox/lease.ts'
import { second } from '../../domain/time.ts'
import { Unavailable } from '../../services/failures.ts'
import { realTime } from '../../services/real-time.ts'
import type { App } from '../app.ts'

/** A lock that expires. Only its holder may move or delete blobs. */
export interface BlobLease {
  app: App
  /** Throws if another process has taken the lease. Call it before each move or delete. */
  confirm(): Promise<void>
}

async function waitForLease(app: App, owner: string): Promise<void> {
  // Long enough to outlast the lease of a process that was killed.
  const giveUpAt = Date.now() + leaseTerm + second
  for (let pause = 5; !(await takeLease(app.db, owner, realTime(), realTime(leaseTerm))); pause += 5) {
    if (Date.now() > giveUpAt) throw new Unavailable('Another process is moving blobs.')
    await sleep(Math.min(pause, 100))
  }
}

/**
 * One lease covers all files, because a slug and its paths can pass from one file to another.
 * Moves are few and quick, and new bytes reach storage without it.
 */
export async function withBlobLease<T>(app: App, work: (lease: BlobLease) => Promise<T>): Promise<T> {
  const owner = randomUUID()
  await waitForLease(app, owner)
  let renewedAt = Date.now()

  async function confirm(): Promise<void> {
    const askedAt = Date.now()
    if (askedAt - renewedAt < leaseRenewal) return
    if (!(await renewLease(app.db, owner, realTime(leaseTerm)))) {
      throw new Unavailable('Another process took over the moving of blobs.')
    }
    renewedAt = askedAt
  }

  // A failure here can be ignored: the next `confirm` fails too, and that stops the work.
  const heartbeat = setInterval(() => confirm().catch(() => {}), second)
  try {
    return await work({ app, confirm })
  } finally {
    clearInterval(heartbeat)
    await releaseLease(app.db, owner)
  }
}
