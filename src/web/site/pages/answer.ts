import type { WebContext } from '../../env.ts'
import { respond } from '../../respond.ts'
import { answerPublicly, html, type PublicPage } from '../cache/answer.ts'
import { renderSite, type SitePage } from '../render.ts'

interface Content extends Pick<PublicPage, 'area' | 'renderedAt' | 'changesAt'> {
  page: SitePage
  json: () => object
}

/** Answers with JSON, a fragment or the whole page. Only the whole page is cached. */
export function answerPage(
  c: WebContext,
  { page, json, area, renderedAt, changesAt }: Content,
): Promise<Response> {
  return respond(c, {
    json,
    fragment: () => page.body,
    page: () =>
      answerPublicly(c, {
        status: 200,
        contentType: html,
        text: renderSite(c.get('app'), c.get('lang'), Object.assign({ hasScript: true }, page)),
        area,
        renderedAt,
        changesAt,
      }),
  })
}
