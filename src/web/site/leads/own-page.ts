import { askErasure } from '../../../actions/leads/ask-erasure.ts'
import { personRecord, standingConsents } from '../../../actions/leads/person-record.ts'
import { withdrawConsent } from '../../../actions/leads/withdraw-consent.ts'
import { formatDate } from '../../../i18n/format.ts'
import { ownPageWording } from '../../../i18n/leads/own-page.ts'
import { personWording } from '../../../i18n/leads/person.ts'
import { renderView } from '../../../services/views.ts'
import { icon } from '../../assets.ts'
import type { WebContext } from '../../env.ts'
import { copyOfRecord, downloadDetails } from '../../person-record.ts'
import { wanted } from '../../respond.ts'
import { backLink } from './dead-end.ts'
import { answerPanel } from './panel.ts'
import type { LeadHandler } from './with-lead.ts'

/** The address of the page, or of one of its parts, with the token that opened it. */
function ownUrl(c: WebContext, part = ''): string {
  const { pathname, search } = new URL(c.req.url)
  return pathname.replace(/\/my-data(\/\w+)?$/, `/my-data${part}`) + search
}

export const showOwnPage: LeadHandler = async (c, lead, file) => {
  const { app, lang } = c.var
  const t = ownPageWording[lang]
  const record = await personRecord(app, lead.email, lang)
  const canWithdraw = standingConsents(record.downloads).length > 0
  const isWithdrawn = !canWithdraw && record.downloads.some((download) => download.withdrawnAt)
  const html = renderView('site/leads/own-page', {
    t,
    icon,
    person: personWording[lang],
    notice: record.erasure ? t.erasing(formatDate(lang, record.erasure.dueAt)) : isWithdrawn && t.withdrawn,
    downloads: record.downloads.map((download) => ({
      ...download,
      details: downloadDetails(lang, download, null),
    })),
    copyUrl: ownUrl(c, '/copy'),
    withdrawUrl: canWithdraw && ownUrl(c, '/withdraw'),
    eraseUrl: !record.erasure && ownUrl(c, '/erase'),
  })
  const panel = { heading: t.heading, about: record.email, html, back: backLink(lang, file) }
  return answerPanel(c, panel, () => record)
}

export const sendCopy: LeadHandler = async (c, lead) =>
  copyOfRecord(c, await personRecord(c.var.app, lead.email, c.var.lang))

/** A browser is sent back to the page, so that a reload repeats nothing. */
function thenShow(change: typeof withdrawConsent): LeadHandler {
  return async (c, lead, file) => {
    await change(c.var.app, lead)
    return wanted(c) === 'page' ? c.redirect(ownUrl(c), 303) : showOwnPage(c, lead, file)
  }
}

export const withdrawAll = thenShow(withdrawConsent)
export const requestErasure = thenShow(askErasure)
