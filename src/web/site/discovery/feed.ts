import { listPublished } from '../../../db/site/listings.ts'
import { brandIn } from '../../../domain/site/brand.ts'
import { feedPath, filePath, listingPath } from '../../../domain/site/paths.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { answerDocument } from '../cache/answer.ts'

const newest = { offset: 0, limit: 50 }

/** Feed readers treat a description as HTML. Only what they would misread is escaped, so `R&D` stays. */
function asHtml(text: string): string {
  return text.replace(/&(?=#|\w{2})/g, '&amp;').replace(/<(?=[a-z/!?])/gi, '&lt;')
}

export async function showFeed(c: WebContext): Promise<Response> {
  const { app, lang } = c.var
  const origin = app.settings.publicUrl
  const { cards } = await listPublished(app.db, lang, { kind: 'all' }, newest)
  const t = layoutWording[lang]
  const brand = brandIn(await app.site.current(), lang, origin)
  const xml = renderView('site/feed', {
    t,
    title: brand.name ? `${t.siteName} · ${brand.name}` : t.siteName,
    brand,
    lang,
    home: origin + listingPath(lang),
    self: origin + feedPath(lang),
    items: cards.map((row) => ({
      title: row.Title,
      link: origin + filePath(lang, row.Slug),
      description: asHtml(row.Subtitle ?? ''),
      category: row.CategoryName,
      published: row.PublishedAt && new Date(row.PublishedAt).toUTCString(),
    })),
  })
  return answerDocument(c, 'application/rss+xml', xml)
}
