import type { App } from '../../../actions/app.ts'
import { slicesOf } from '../../../db/query/slices.ts'
import {
  readFileParts,
  readSitemapFiles,
  readSitemapTerms,
  type SitemapFile,
} from '../../../db/site/sitemap.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import {
  categoryPath,
  downloadPath,
  filePath,
  listingPath,
  sitemapFolder,
  topicPath,
} from '../../../domain/site/paths.ts'
import type { Instant } from '../../../domain/time.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { answerDocument } from '../cache/answer.ts'
import { answerMissing } from '../errors.ts'
import { updatedAt } from '../pages/updated-at.ts'
import { alternates } from './seo.ts'

/** A page has an address in each language. */
interface Page {
  pathIn: (lang: Lang) => string
  modified?: Instant
}

const termPaths = { category: categoryPath, topic: topicPath }

async function listingPages({ db }: App): Promise<Page[]> {
  const terms = await readSitemapTerms(db)
  return [
    { pathIn: listingPath },
    ...terms.map(({ Kind, Slug }): Page => ({ pathIn: (lang) => termPaths[Kind](lang, Slug) })),
  ]
}

function filePage(file: SitemapFile): Page {
  return { pathIn: (lang) => filePath(lang, file.Slug), modified: updatedAt(file) }
}

function answerPages(c: WebContext, pages: Page[]): Promise<Response> {
  const origin = c.var.app.settings.publicUrl
  const urls = pages.flatMap(({ pathIn, modified }) => {
    const versions = alternates(origin, pathIn)
    return langs.map((lang) => ({ location: origin + pathIn(lang), modified, versions }))
  })
  return answerDocument(c, 'application/xml', renderView('site/sitemap', { urls }))
}

/** Lists every page while they fit in one part. After that, it lists the parts. */
export async function showSitemap(c: WebContext): Promise<Response> {
  const { app } = c.var
  const { publicUrl, sitemapPartSize: size } = app.settings
  const listings = await listingPages(app)
  const fileParts = await readFileParts(app.db, size)
  const pageCount = fileParts.reduce((sum, part) => sum + part.Files, listings.length)
  if (pageCount <= size)
    return answerPages(c, [...listings, ...(await readSitemapFiles(app.db)).map(filePage)])

  const link = (name: string, modified?: Instant) => ({
    location: `${publicUrl}${sitemapFolder}/${name}.xml`,
    modified,
  })
  const parts = [
    ...Array.from(slicesOf(listings, size), (_, index) => link(`listings-${index + 1}`)),
    ...fileParts.map((part) => link(`files-${part.Part}`, updatedAt(part))),
  ]
  return answerDocument(c, 'application/xml', renderView('site/sitemap-index', { parts }))
}

async function pagesOfPart(app: App, name: string): Promise<Page[]> {
  const [, kind, digits] = /^(listings|files)-([1-9]\d{0,5})\.xml$/.exec(name) ?? []
  const part = { number: Number(digits), size: app.settings.sitemapPartSize }
  if (kind === 'listings') return [...slicesOf(await listingPages(app), part.size)][part.number - 1] ?? []
  return kind === 'files' ? (await readSitemapFiles(app.db, part)).map(filePage) : []
}

export async function showSitemapPart(c: WebContext, name: string): Promise<Response> {
  const pages = await pagesOfPart(c.var.app, name)
  return pages.length > 0 ? answerPages(c, pages) : answerMissing(c, null)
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
