import type { Context } from 'hono'
import type { Tables } from '../../db/database.ts'
import type { Lang } from '../../domain/lang.ts'
import { Refusal } from '../../domain/refusal.ts'
import { listingPath } from '../../domain/site/paths.ts'
import { goneUntil, publicStatus, type Visible } from '../../domain/site/visibility.ts'
import type { Instant } from '../../domain/time.ts'
import { restorableUntil } from '../../domain/workflow/archive-windows.ts'
import { errorWording } from '../../i18n/site/errors.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { renderView } from '../../services/views.ts'
import type { WebContext } from '../env.ts'
import { refusalJson } from '../refusals.ts'
import { respond, wanted } from '../respond.ts'
import { answerPublicly, html } from './cache/answer.ts'
import { type SitePage, searchForm, sitePage } from './render.ts'

function errorContent(lang: Lang, status: number, message: string, search = ''): SitePage {
  const t = errorWording[lang]
  const heading =
    { 404: t.notFound, 410: t.gone, 429: t.tooMany }[status] ?? (status < 500 ? t.refused : t.failed)
  const body = renderView('site/error', {
    status,
    heading,
    message,
    search: searchForm(lang, search),
    home: listingPath(lang),
    browse: t.browse,
  })
  return { title: heading, body }
}

/** A whole friendly page for any status. It reads nothing, so it also works while the database is down. */
export function siteErrorPage(c: Context, status: number, message: string): string {
  return sitePage(c, errorContent(c.get('lang'), status, message))
}

/** Answers with the refusal as JSON, or with `page` as a fragment or a whole page. */
export function answerRefusal(
  c: WebContext,
  refusal: Refusal,
  page: SitePage,
  status: 403 | 404 | 410 | 429,
): Promise<Response> {
  const json = (): object => refusalJson(c.var.lang, refusal)
  return respond(c, { json, fragment: () => page.body, page: () => sitePage(c, page) }, status)
}

/** The search box keeps the visitor's words, so that one press tries again. */
export function answerTooManySearches(c: WebContext, search: string, seconds: number): Promise<Response> {
  const { lang } = c.var
  const problem = wordedProblem(null, 'RATE_LIMITED', errorWording, (t) => t.tooManySearches(seconds))
  const page = errorContent(lang, 429, problem.messages[lang], search)
  c.header('Retry-After', String(seconds))
  return answerRefusal(c, new Refusal([problem], 'RATE_LIMITED', { seconds }), page, 429)
}

type StateRow = Pick<Tables['FounderFile'], 'Status' | 'PublishedAt' | 'ArchivedAt'>

export function visibilityOf(row: StateRow | undefined): Visible | null {
  return row ? { status: row.Status, publishedAt: row.PublishedAt, archivedAt: row.ArchivedAt } : null
}

const absences = {
  missing: { reason: 'missing', status: 404, code: 'NOT_FOUND' },
  archived: { reason: 'archived', status: 410, code: 'FILE_ARCHIVED' },
  offline: { reason: 'offline', status: 410, code: 'GONE' },
} as const

/** Why a visitor cannot see this file. `file` is null when there is none. */
function absenceOf(file: Visible | null, now: Instant): (typeof absences)[keyof typeof absences] {
  if (publicStatus(file, now) !== 410) return absences.missing
  return file?.archivedAt ? absences.archived : absences.offline
}

/** The 404 or 410 of a file that is not public. It shows none of the file's text. */
export function answerNotPublic(c: WebContext, file: Visible | null): Promise<Response> {
  const { app, lang } = c.var
  const { reason, status, code } = absenceOf(file, app.clock.now())
  const details =
    reason === 'archived' && file?.archivedAt ? { restorableUntil: restorableUntil(file.archivedAt) } : {}
  const refusal = new Refusal([wordedProblem(null, code, errorWording, (t) => t[reason])], code, details)
  return answerRefusal(c, refusal, errorContent(lang, status, errorWording[lang][reason]), status)
}

/** The same for a page's own address, where it is cached, because crawlers ask for it often. */
export function answerMissing(c: WebContext, file: Visible | null): Promise<Response> {
  if (wanted(c) !== 'page') return answerNotPublic(c, file)
  const now = c.var.app.clock.now()
  const { status, reason } = absenceOf(file, now)
  return answerPublicly(c, {
    status,
    contentType: html,
    text: siteErrorPage(c, status, errorWording[c.var.lang][reason]),
    area: 'searchesAndErrors',
    renderedAt: now,
    changesAt: file?.archivedAt ? [goneUntil(file.archivedAt)] : [],
  })
}
