import { confirmAddress } from '../../../actions/leads/confirm-address.ts'
import { leadLink } from '../../../actions/leads/lead-links.ts'
import { personRecord, standingConsents } from '../../../actions/leads/person-record.ts'
import { withdrawConsent } from '../../../actions/leads/withdraw-consent.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import { emailedLinkWording } from '../../../i18n/leads/emailed-links.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { backLink } from './dead-end.ts'
import { answerPanel } from './panel.ts'
import type { LeadHandler } from './with-lead.ts'

interface Step {
  state: 'ask' | 'withdrawn' | 'nothingGiven' | 'confirm' | 'confirmed'
  form: Omit<NonNullable<Views['site/leads/message']['form']>, 'action'> | null
  json: object
}

function answerStep(
  c: WebContext,
  lead: Lead,
  file: FounderFile,
  { state, form, json }: Step,
): Promise<Response> {
  const { app, lang } = c.var
  const t = emailedLinkWording[lang]
  const { pathname, search } = new URL(c.req.url)
  const html = renderView('site/leads/message', {
    state,
    text: t[state].text,
    form: form && { ...form, action: pathname + search },
    ownPage: { href: leadLink(app, 'my-data', { ...lead, lang }, file.slug), label: t.toOwnPage },
  })
  return answerPanel(c, { heading: t[state].heading, html, back: backLink(lang, file) }, () => json)
}

export const showWithdrawal: LeadHandler = async (c, lead, file) => {
  const { app, lang } = c.var
  const { downloads } = await personRecord(app, lead.email, lang)
  const consents = standingConsents(downloads)
  const { consentMarketing, consentPartners, withdrawnAt } =
    downloads.find(({ id }) => id === lead.id) ?? lead
  const json = { consentMarketing, consentPartners, withdrawnAt }
  const form = { name: 'withdraw', email: lead.email, consents, label: emailedLinkWording[lang].withdraw }
  if (consents.length > 0) return answerStep(c, lead, file, { state: 'ask', form, json })
  const state = downloads.some((download) => download.withdrawnAt) ? 'withdrawn' : 'nothingGiven'
  return answerStep(c, lead, file, { state, form: null, json })
}

/** The token is the only proof that it asks for, so a mail client's one-click unsubscribe works too. */
export const withdraw: LeadHandler = async (c, lead, file) => {
  await withdrawConsent(c.var.app, lead)
  return showWithdrawal(c, lead, file)
}

export const showConfirmation: LeadHandler = async (c, lead, file) => {
  const { app, lang } = c.var
  const { downloads } = await personRecord(app, lead.email, lang)
  const unconfirmed = downloads.filter((download) => !download.confirmedAt)
  const json = { confirmedAt: downloads.find(({ id }) => id === lead.id)?.confirmedAt ?? null }
  if (unconfirmed.length === 0) return answerStep(c, lead, file, { state: 'confirmed', form: null, json })
  const consents = standingConsents(unconfirmed)
  const form = { name: 'confirm', email: lead.email, consents, label: emailedLinkWording[lang].confirmNow }
  return answerStep(c, lead, file, { state: 'confirm', form, json })
}

export const confirm: LeadHandler = async (c, lead, file) => {
  await confirmAddress(c.var.app, lead)
  return showConfirmation(c, lead, file)
}
