import { retryGone } from '../../db/outbox/delivery-changes.ts'
import { unparkFreed } from '../../db/outbox/held-jobs.ts'
import { markLaneOff, markLaneOn, offLanes } from '../../db/outbox/off-lanes.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { parseId } from '../../domain/id.ts'
import { destinationNames, destinations } from '../../domain/leads/destinations.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import { tokenHash } from '../../services/secrets/tokens.ts'
import type { App } from '../app.ts'

/** Each webhook has a lane of its own. This gives the address that it has at present. */
async function addressOf({ db, settings }: App, lane: string): Promise<string | null | undefined> {
  if (lane === 'events') return settings.eventWebhook?.url
  const [name, sponsorId] = lane.split(':')
  const destination = destinationNames.find((each) => each === name)
  const webhook = destination && destinations[destination].webhook
  return webhook ? settings[webhook.setting]?.url : (await findSponsor(db, parseId(sponsorId)))?.webhookUrl
}

/** Only a hash is kept, because an address may hold a token. */
export async function turnWebhookOff(app: App, lane: string, url: string): Promise<void> {
  await markLaneOff(app.db, lane, tokenHash(url))
  app.log.warn({ lane }, 'A webhook answered 410, and is off until a retry or a change of its address')
}

/** The message that got the 410 goes again too, or it would hold those that follow it. */
export async function turnWebhookOn(app: App, lane: string): Promise<void> {
  await retryGone(app.db, lane, app.clock.now())
  await markLaneOn(app.db, lane)
}

/** Lets go what waited for a webhook whose address has changed, or for a job that has ended without running. */
export async function freeHeldJobs(app: App): Promise<void> {
  for (const [lane, hash] of await offLanes(app.db)) {
    if (tokenHash((await addressOf(app, lane)) ?? '') !== hash) await turnWebhookOn(app, lane)
  }
  await unparkFreed(app.db, jobKinds, app.clock.now())
}
