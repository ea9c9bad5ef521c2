import type { App } from '../../actions/app.ts'
import { purgePublicSite } from '../../services/cloudflare.ts'
import type { Outcome } from '../outbox/handler.ts'

export async function purgeCdn({ settings }: App): Promise<Outcome | undefined> {
  if (!settings.cloudflare) return { cancel: 'Cloudflare is no longer configured.' }
  await purgePublicSite(settings.cloudflare, settings.serviceTimeoutMs)
}
