import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { insertSponsor, lockSponsor, updateSponsor } from '../../db/sponsors/sponsors.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { langs } from '../../domain/lang.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { leadEmailChoices, type Sponsor, tiers } from '../../domain/sponsors/sponsor.ts'
import { sponsorFields } from '../../i18n/sponsors/fields.ts'
import type { App } from '../app.ts'
import { readChoice, readEmail, readLine, refuseFields } from '../read-fields.ts'
import { recordPublicChange } from '../site/public-change.ts'
import { readContract, readFee, readUrl, readWebhook } from './sponsor-fields.ts'

export const sponsorLengths = { name: 80, description: 300 } as const

function readSponsor(app: App, actor: Admin, values: Body): Omit<Sponsor, 'id' | 'logoUrl'> {
  const input = readInput()
  const { name, description } = sponsorLengths
  const sponsor = {
    name: readLine(input, 'name', values.name, name),
    nameAr: readLine(input, 'nameAr', values.nameAr, name),
    tier: readChoice(input, 'tier', values.tier, tiers),
    websiteUrl: readUrl(input, 'websiteUrl', values.websiteUrl),
    shortDescription: readLine(input, 'shortDescription', values.shortDescription, description),
    shortDescriptionAr: readLine(input, 'shortDescriptionAr', values.shortDescriptionAr, description),
    shortDescriptionFr: input.checkedText('shortDescriptionFr', values.shortDescriptionFr, {
      min: 1,
      max: description,
    }),
    ...readContract(input, values),
    ...readFee(input, values, actor.lang),
    contactEmail: readEmail(input, 'contactEmail', values.contactEmail),
    lang: readChoice(input, 'lang', values.lang || 'en', langs),
    leadEmails: readChoice(input, 'leadEmails', values.leadEmails || 'each', leadEmailChoices),
    ...readWebhook(input, values, app.settings),
  }
  refuseFields(input.problems, sponsorFields)
  return sponsor
}

export async function createSponsor(app: App, actor: Admin, body: Body): Promise<Sponsor> {
  requirePermission(actor, 'sponsors.manage')
  const sponsor = { id: randomUUID(), logoUrl: null, ...readSponsor(app, actor, body) }
  await insertSponsor(app.db, sponsor)
  app.log.info({ actorId: actor.id, sponsorId: sponsor.id }, 'Sponsor created')
  return sponsor
}

/** An absent key keeps its value. */
export async function editSponsor(app: App, actor: Admin, id: string, body: Body): Promise<Sponsor> {
  requirePermission(actor, 'sponsors.manage')
  const sponsor = await transact(app.db, async (trx) => {
    const before = orNotFound(await lockSponsor(trx, id))
    const after = { ...before, ...readSponsor(app, actor, { ...before, ...body }) }
    if (isDeepStrictEqual(before, after)) return before
    await updateSponsor(trx, after)
    await recordPublicChange(app, trx)
    return after
  })
  app.log.info({ actorId: actor.id, sponsorId: sponsor.id }, 'Sponsor saved')
  return sponsor
}
