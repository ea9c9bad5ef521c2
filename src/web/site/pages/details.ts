import { findDetails, readDetailsLists } from '../../../db/site/details.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { articleSeo } from '../discovery/article.ts'
import { seoTags } from '../discovery/seo.ts'
import { answerMissing, visibilityOf } from '../errors.ts'
import { viewCounter } from '../sponsors/visits.ts'
import { answerPage } from './answer.ts'
import { contractChanges } from './card.ts'
import { type DetailsView, detailsBody, detailsView, leadCoverSizes } from './details-view.ts'
import { detailsJson } from './json.ts'

function coverPreload({ cover }: DetailsView): string {
  return 'srcset' in cover
    ? renderView('site/cover-preload', { srcset: cover.srcset, sizes: leadCoverSizes })
    : ''
}

export async function showDetails(c: WebContext, slug: string): Promise<Response> {
  const { app, lang } = c.var
  const now = app.clock.now()
  const row = await findDetails(app.db, lang, slug)
  if (row?.Status !== 'published') return answerMissing(c, visibilityOf(row))

  const lists = await readDetailsLists(app.db, lang, row)
  const view = detailsView(row, lists, lang, now)
  const seo = articleSeo(app, row, view)
  const counter = view.sponsor && row.SponsorId ? viewCounter(app, row.SponsorId, row.Id) : ''
  return answerPage(c, {
    page: {
      title: seo.title,
      pathIn: seo.pathIn,
      seo: coverPreload(view) + seoTags(app, lang, seo),
      body: detailsBody(view) + counter,
    },
    json: () => detailsJson(row, lists, view),
    area: 'content',
    renderedAt: now,
    changesAt: contractChanges([row, ...lists.related]),
  })
}
