import type { Context } from 'hono'
import type { Lang } from '../../domain/lang.ts'
import { Refusal } from '../../domain/refusal.ts'
import { listingPath } from '../../domain/site/paths.ts'
import { publicStatus, type Visible } from '../../domain/site/visibility.ts'
import type { Instant } from '../../domain/time.ts'
import { restorableUntil } from '../../domain/workflow/archive.ts'
import { errorWording } from '../../i18n/site/errors.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { renderView } from '../../services/views.ts'
import type { WebContext } from '../env.ts'
import { refusalJson } from '../refusals.ts'
import { respond } from '../respond.ts'
import { type SitePage, sitePage } from './render.ts'
import { searchForm } from './search-form.ts'

function errorContent(lang: Lang, status: number, message: string): SitePage {
  const t = errorWording[lang]
  const heading = { 404: t.notFound, 410: t.gone }[status] ?? (status < 500 ? t.refused : t.failed)
  const body = renderView('site/error', {
    status,
    heading,
    message,
    search: searchForm(lang, ''),
    home: listingPath(lang),
    browse: t.browse,
  })
  return { title: heading, body }
}

/** A whole friendly page for any status. It reads nothing, so it also works while the database is down. */
export function siteErrorPage(c: Context, status: number, message: string): string {
  return sitePage(c, errorContent(c.get('lang'), status, message))
}

interface Absence {
  status: 404 | 410
  reason: 'missing' | 'archived' | 'offline'
}

/** Why a visitor gets nothing at an address of this file. `file` is null when there is none. */
export function absenceOf(file: Visible | null, now: Instant): Absence {
  if (publicStatus(file, now) !== 410) return { status: 404, reason: 'missing' }
  return { status: 410, reason: file?.archivedAt ? 'archived' : 'offline' }
}

const codes = { missing: 'NOT_FOUND', archived: 'FILE_ARCHIVED', offline: 'GONE' } as const

/** The 404 or 410 of a file that is not public, three ways. It shows nothing of the file's text. */
export function answerNotPublic(c: WebContext, file: Visible | null): Promise<Response> {
  const { app, lang } = c.var
  const { status, reason } = absenceOf(file, app.clock.now())
  const message = errorWording[lang][reason]
  const details =
    reason === 'archived' && file?.archivedAt ? { restorableUntil: restorableUntil(file.archivedAt) } : {}
  const code = codes[reason]
  const refusal = new Refusal([wordedProblem(null, code, errorWording, (t) => t[reason])], code, details)
  return respond(
    c,
    {
      json: () => refusalJson(lang, refusal),
      fragment: () => errorContent(lang, status, message).body,
      page: () => siteErrorPage(c, status, message),
    },
    status,
  )
}
