import type { Tables } from '../../../db/database.ts'
import { goneUntil, type Visible } from '../../../domain/site/visibility.ts'
import { errorWording } from '../../../i18n/site/errors.ts'
import type { WebContext } from '../../env.ts'
import { respond, wanted } from '../../respond.ts'
import { answerPublicly, html, type PublicPage } from '../cache/answer.ts'
import { absenceOf, answerNotPublic, siteErrorPage } from '../errors.ts'
import { renderSite, type SitePage } from '../render.ts'

interface Content extends Pick<PublicPage, 'shelf' | 'renderedAt' | 'changesAt'> {
  page: SitePage
  json: () => object
}

/** Three ways, of which only the whole page is cached. */
export function answerPage(c: WebContext, { page, json, ...keeping }: Content): Promise<Response> {
  if (wanted(c) === 'page') {
    const text = renderSite(c.var.app, c.var.lang, page)
    return answerPublicly(c, { status: 200, contentType: html, text, ...keeping })
  }
  return respond(c, { json, fragment: () => page.body, page: () => page.body })
}

type StateRow = Pick<Tables['FounderFile'], 'Status' | 'PublishedAt' | 'ArchivedAt'>

export function visibilityOf(row: StateRow | undefined): Visible | null {
  return row ? { status: row.Status, publishedAt: row.PublishedAt, archivedAt: row.ArchivedAt } : null
}

/** The 404 or 410 at a page's own address, which crawlers ask for often enough to be worth caching. */
export function answerMissing(c: WebContext, file: Visible | null): Promise<Response> {
  if (wanted(c) !== 'page') return answerNotPublic(c, file)
  const now = c.var.app.clock.now()
  const { status, reason } = absenceOf(file, now)
  return answerPublicly(c, {
    status,
    contentType: html,
    text: siteErrorPage(c, status, errorWording[c.var.lang][reason]),
    shelf: 'passing',
    renderedAt: now,
    changesAt: file?.archivedAt ? [goneUntil(file.archivedAt)] : [],
  })
}
