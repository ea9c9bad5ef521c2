import { backlogByLane } from '../../db/outbox/backlog.ts'
import { destinationNames, destinations, handoffKind } from '../../domain/leads/destinations.ts'
import type { LaneBacklog } from '../../domain/outbox/backlog.ts'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import type { App } from '../app.ts'

/** Handoffs to a receiver that is not set wait for as long as the operator likes, so they are no backlog. */
export function readBacklog({ db, clock, settings }: App): Promise<LaneBacklog[]> {
  const unset = destinationNames.filter((name) => {
    const { webhook } = destinations[name]
    return webhook && !settings[webhook.setting]
  })
  const ignored: JobKind[] = ['backlog-alert', ...unset.map(handoffKind)]
  const kinds = jobKinds.filter((kind) => !ignored.includes(kind))
  return backlogByLane(db, kinds, clock.now())
}
