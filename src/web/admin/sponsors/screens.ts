import { sponsorLengths } from '../../../actions/sponsors/sponsor-fields.ts'
import { openWebhookSecret, withoutSecret } from '../../../actions/sponsors/webhook-secret.ts'
import { fileCounts, filesUsing } from '../../../db/files/usage.ts'
import { findSponsor, listSponsors } from '../../../db/sponsors/sponsors.ts'
import { type Body, isBody } from '../../../domain/input.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { amountToType } from '../../../domain/sponsors/money.ts'
import {
  contractState,
  leadEmailChoices,
  type Sponsor,
  sponsorName,
  tiers,
} from '../../../domain/sponsors/sponsor.ts'
import { dayOf } from '../../../domain/time.ts'
import { languageNames } from '../../../i18n/admin/common.ts'
import { formatDate } from '../../../i18n/format.ts'
import { sponsorFields } from '../../../i18n/sponsors/fields.ts'
import { sponsorWording } from '../../../i18n/sponsors/sponsors.ts'
import type { SessionContext } from '../accounts/sign-in/session.ts'
import { type Attempt, formOf, showForm } from '../forms.ts'
import { type AdminData, adminView } from '../render.ts'
import { sponsorCards } from './cards.ts'

const badges = { active: 'badge-success', 'not-started': 'badge-info', expired: '' }

function viewOf(c: SessionContext, sponsor: Sponsor): Views['admin/sponsors/sponsor']['sponsor'] {
  const { app, lang } = c.var
  const t = sponsorWording[lang]
  const state = contractState(sponsor, app.clock.now())
  return {
    ...withoutSecret(sponsor),
    url: `/admin/sponsors/${sponsor.id}`,
    shownName: sponsorName(sponsor, lang),
    state: t.states[state],
    badge: badges[state],
    period: `${formatDate(lang, sponsor.contractStart)} – ${formatDate(lang, sponsor.contractEnd)}`,
  }
}

export async function sponsorList(c: SessionContext): Promise<Response> {
  const { app, lang } = c.var
  const t = sponsorWording[lang]
  const items = (await listSponsors(app.db)).map(withoutSecret)
  const counts = await fileCounts(app.db, 'Sponsor')
  const sponsors = items.map((sponsor) => ({ ...viewOf(c, sponsor), files: counts.get(sponsor.id) ?? 0 }))
  const body = adminView(c, 'sponsors/sponsors', { t, labels: sponsorFields[lang], sponsors })
  return showForm(c, { title: t.title, section: 'sponsors', body, json: { items, total: items.length } })
}

function formValues(sponsor: Sponsor, lang: Lang): Record<string, string | null> {
  const { id, logoUrl, webhookSecret, monthlyFee, ...texts } = sponsor
  return {
    ...texts,
    contractStart: dayOf(sponsor.contractStart),
    contractEnd: dayOf(sponsor.contractEnd),
    fee: amountToType(monthlyFee, sponsor.currency, lang),
  }
}

function formData(lang: Lang, values: Body, attempt?: Attempt): AdminData<'sponsors/new-sponsor'> {
  const t = sponsorWording[lang]
  const names = new Intl.DisplayNames(lang, { type: 'currency' })
  return {
    t,
    shown: [],
    form: formOf(sponsorFields[lang], values, attempt),
    lengths: sponsorLengths,
    tiers: tiers.map((value) => ({ value, label: t.tiers[value] })),
    languages: langs.map((value) => ({ value, label: languageNames[lang][value] })),
    leadEmails: leadEmailChoices.map((value) => ({ value, label: t.leadEmails[value] })),
    currencies: Intl.supportedValuesOf('currency').map((value) => ({
      value,
      label: `${value} · ${names.of(value)}`,
    })),
  }
}

export function newSponsorScreen(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const json = {
    tier: 'gold',
    currency: 'USD',
    lang: 'en',
    leadEmails: 'each',
    contractStart: dayOf(app.clock.now()),
  }
  const body = adminView(c, 'sponsors/new-sponsor', formData(lang, json, attempt))
  return showForm(c, { title: sponsorWording[lang].add, section: 'sponsors', body, json }, attempt)
}

export async function sponsorScreen(c: SessionContext, id: string, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const sponsor = orNotFound(await findSponsor(app.db, id))
  const values = formValues(sponsor, lang)
  const justMade = c.var.session?.get('newWebhookSecret') ?? null
  const body = adminView(c, 'sponsors/sponsor', {
    ...formData(lang, values, attempt),
    shown: Object.entries(isBody(attempt?.typed.shown) ? attempt.typed.shown : values).map(
      ([name, value]) => [`shown.${name}`, typeof value === 'string' ? value : ''],
    ),
    sponsor: viewOf(c, sponsor),
    newSecret: openWebhookSecret(app.settings, { id: sponsor.id, webhookSecret: justMade }),
    isSecretLost: Boolean(sponsor.webhookSecret) && !openWebhookSecret(app.settings, sponsor),
    cards: await sponsorCards(c, sponsor),
    files: await filesUsing(app.db, 'Sponsor', sponsor.id, c.var.lang),
  })
  return showForm(
    c,
    { title: sponsor.name, section: 'sponsors', body, json: withoutSecret(sponsor) },
    attempt,
  )
}
