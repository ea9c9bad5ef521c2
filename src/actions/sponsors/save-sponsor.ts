import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { insertSponsor, lockSponsor, updateSponsor } from '../../db/sponsors/sponsors.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { readInput } from '../../domain/input.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { fieldReader } from '../../domain/shape.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { sponsorFields } from '../../i18n/sponsors/fields.ts'
import type { App } from '../app.ts'
import { refuseFields } from '../read-fields.ts'
import { recordPublicChange } from '../site/public-change.ts'
import { auditSponsor } from './audit-sponsor.ts'
import { changeTerms } from './close-months.ts'
import {
  readContract,
  readFee,
  readNewSecret,
  readWebhookUrl,
  type SentSponsor,
  sponsorBody,
} from './sponsor-fields.ts'
import { openWebhookSecret, sealWebhookSecret } from './webhook-secret.ts'

export interface SavedSponsor {
  sponsor: Sponsor
  /** The plain signing secret, if this save set one. It is shown this once. */
  newSecret: string | null
}

function readSponsor(
  app: App,
  actor: Admin,
  before: Pick<Sponsor, 'id' | 'logoUrl' | 'webhookSecret'>,
  body: SentSponsor,
): SavedSponsor {
  const input = readInput()
  const values: SentSponsor = { ...before, ...body }
  const read = fieldReader(input, sponsorBody, values)
  const fields = {
    name: read('name'),
    nameAr: read('nameAr'),
    tier: read('tier'),
    websiteUrl: read('websiteUrl'),
    shortDescription: read('shortDescription'),
    shortDescriptionAr: read('shortDescriptionAr'),
    shortDescriptionFr: read('shortDescriptionFr'),
    ...readContract(input, values),
    ...readFee(input, values, actor.lang),
    contactEmail: read('contactEmail'),
    lang: read('lang'),
    leadEmails: read('leadEmails'),
    webhookUrl: readWebhookUrl(input, values.webhookUrl, app.settings),
  }
  const hasWebhook = fields.webhookUrl !== null
  const wanted = hasWebhook ? readNewSecret(input, body, Boolean(before.webhookSecret)) : null
  refuseFields(input.problems, sponsorFields)
  const newSecret = wanted === openWebhookSecret(app.settings, before) ? null : wanted
  const stored = newSecret ? sealWebhookSecret(app.settings, before.id, newSecret) : before.webhookSecret
  return { sponsor: { ...before, ...fields, webhookSecret: hasWebhook ? stored : null }, newSecret }
}

/** Refuses one that breaks a rule. It writes nothing. */
export function readNewSponsor(
  app: App,
  actor: Admin,
  body: SentSponsor,
  id: string = randomUUID(),
): SavedSponsor {
  return readSponsor(app, actor, { id, logoUrl: null, webhookSecret: null }, body)
}

export async function createSponsor(
  app: App,
  actor: Admin,
  body: SentSponsor,
  id?: string,
): Promise<SavedSponsor> {
  requirePermission(actor, 'sponsors.manage')
  const saved = readNewSponsor(app, actor, body, id)
  await transact(app.db, async (trx) => {
    await insertSponsor(trx, saved.sponsor)
    await auditSponsor(app, trx, actor, null, saved.sponsor)
  })
  app.log.info({ actorId: actor.id, sponsorId: saved.sponsor.id }, 'Sponsor created')
  return saved
}

/** An absent key keeps its value. */
export async function editSponsor(
  app: App,
  actor: Admin,
  id: string,
  body: SentSponsor,
): Promise<SavedSponsor> {
  requirePermission(actor, 'sponsors.manage')
  const saved = await transact(app.db, async (trx) => {
    const before = orNotFound(await lockSponsor(trx, id))
    const { sponsor: after, newSecret } = readSponsor(app, actor, before, body)
    if (!isDeepStrictEqual(before, after)) {
      await changeTerms(trx, before, after, app.clock.now())
      await updateSponsor(trx, after)
      await auditSponsor(app, trx, actor, before, after)
      await recordPublicChange(app, trx)
    }
    return { sponsor: after, newSecret }
  })
  app.log.info({ actorId: actor.id, sponsorId: saved.sponsor.id }, 'Sponsor saved')
  return saved
}
