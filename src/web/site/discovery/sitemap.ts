import { readSitemapRows } from '../../../db/site/sitemap.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { categoryPath, downloadPath, filePath, listingPath, topicPath } from '../../../domain/site/paths.ts'
import type { Instant } from '../../../domain/time.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { answerDocument } from '../cache/answer.ts'
import { updatedAt } from '../pages/updated-at.ts'
import { alternates } from './seo.ts'

export async function showSitemap(c: WebContext): Promise<Response> {
  const origin = c.var.app.settings.publicUrl
  const { files, categories, topics } = await readSitemapRows(c.var.app.db)
  const entries = (pathIn: (lang: Lang) => string, modified?: Instant): Views['site/sitemap']['urls'] => {
    const versions = alternates(origin, pathIn)
    return langs.map((lang) => ({ location: origin + pathIn(lang), modified, versions }))
  }
  const urls = [
    ...entries(listingPath),
    ...categories.flatMap(({ Slug }) => entries((lang) => categoryPath(lang, Slug))),
    ...topics.flatMap(({ Slug }) => entries((lang) => topicPath(lang, Slug))),
    ...files.flatMap((file) => entries((lang) => filePath(lang, file.Slug), updatedAt(file))),
  ]
  return answerDocument(c, 'application/xml', renderView('site/sitemap', { urls }))
}

export function showRobots(c: WebContext): Promise<Response> {
  const closed = ['/admin', ...langs.map((lang) => downloadPath(lang, '*'))]
  const lines = [
    'User-agent: *',
    ...closed.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${c.var.app.settings.publicUrl}/sitemap.xml`,
  ]
  return answerDocument(c, 'text/plain', `${lines.join('\n')}\n`)
}
