import { purgePublicSite } from '../../services/cloudflare.ts'
import type { JobArea, JobHandler } from '../outbox/handler.ts'

const purgeCdn: JobHandler<'purge-cdn'> = async ({ settings }) => {
  if (!settings.cloudflare) return { cancel: 'Cloudflare is no longer configured.' }
  await purgePublicSite(settings.cloudflare, settings.serviceTimeoutMs)
}

export const siteJobs: JobArea = { handlers: { 'purge-cdn': purgeCdn }, recurring: [] }
