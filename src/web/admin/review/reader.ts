import { Hono } from 'hono'
import { type FounderFile, isServable } from '../../../domain/files/file.ts'
import { direction, type Lang, langs } from '../../../domain/lang.ts'
import { maxPagesRead } from '../../../domain/pages/page.ts'
import { readerWording } from '../../../i18n/review/reader.ts'
import { sha256 } from '../../../services/hashing.ts'
import { assetUrl } from '../../assets.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { wanted } from '../../respond.ts'
import { type ReviewComments, reviewComments } from '../comments/review-comments.ts'
import { fileParam } from '../files/file-param.ts'
import { pageImagePath } from '../pages/paths.ts'
import { editPath, versionPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { absenceOf, expectsPages, loadPane, type Pane, textOf } from './reader-panes.ts'
import { type Place, placePath, placeQuery, readPlace } from './reader-place.ts'

type View = Views['admin/review/reader']

// A browser with no script loads lazy images at once, so the screen comes with few. The script fetches the rest.
const firstThumbnails = 24

async function paneView(
  c: AdminContext,
  file: FounderFile,
  pane: Pane,
  page: number,
): Promise<View['panes'][number]> {
  const { lang, pdf, drawing, pageCount } = pane
  const served = pdf && isServable(pdf) ? pdf : null
  const images = [page, page + 1, page - 1].flatMap((number) => {
    const image = pane.images.get(number)
    return served && image ? [{ ...image, src: pageImagePath(file.id, served, number) }] : []
  })
  return {
    lang,
    dir: direction(lang),
    version: pdf?.version ?? null,
    pageCount,
    pdfUrl: served && `${versionPath(file.id, served)}#page=${Math.min(page, pageCount)}`,
    absence: absenceOf(pane, page),
    images,
    text: await textOf(c.var.app.db, pane, page),
    lacksText: drawing.state === 'drawn' && !drawing.hasText,
    comments: served && page <= pageCount ? (await reviewComments(c, file)).onPage(lang, page) : '',
  }
}

/** The first pane's pages, then those that only the second has. */
function thumbnailsOf(
  file: FounderFile,
  panes: Pane[],
  comments: ReviewComments,
  linkTo: (page: number) => string,
): View['strip']['thumbnails'] {
  const count = Math.min(maxPagesRead, Math.max(...panes.map(({ pageCount }) => pageCount)))
  return Array.from({ length: count }, (_, index) => {
    const page = index + 1
    const pane = panes.find(({ pageCount }) => page <= pageCount)
    const pdf = pane?.images.has(page) && pane.pdf
    return {
      page,
      href: linkTo(page),
      src: pdf ? pageImagePath(file.id, pdf, page, 'thumbnail') : null,
      open: panes.reduce((sum, { lang }) => sum + comments.openOnPage(lang, page), 0),
    }
  })
}

function languageLinks(
  place: Place,
  link: (change: Partial<Place>) => string,
): Pick<View, 'reads' | 'besides'> {
  const others = langs.filter((lang) => lang !== place.read)
  // Choosing the language that stands beside makes the two change places.
  const besideOf = (read: Lang): Lang | null => (read === place.beside ? place.read : place.beside)
  return {
    reads: langs.map((read) => ({ lang: read, href: link({ read, beside: besideOf(read) }) })),
    besides: [null, ...others].map((beside) => ({ lang: beside, href: link({ beside }) })),
  }
}

/** `heldStrip` names the thumbnails that the browser has, which are not sent again. Null for a new screen. */
async function reader(
  c: AdminContext,
  file: FounderFile,
  query: URLSearchParams,
  heldStrip: string | null,
): Promise<string> {
  const { app, lang } = c.var
  const asked = readPlace(query, file, lang)
  const shown = asked.beside ? [asked.read, asked.beside] : [asked.read]
  const panes = await Promise.all(shown.map((of) => loadPane(app.db, file, of)))
  const lastPage = Math.max(1, ...panes.map(({ pageCount }) => pageCount))
  const place = { ...asked, page: Math.min(asked.page, lastPage) }
  const link = (change: Partial<Place>): string => placePath(file, { ...place, ...change }, query)

  const all = thumbnailsOf(file, panes, await reviewComments(c, file), (page) => link({ page }))
  const from = Math.max(0, Math.min(place.page, all.length) - 3)
  const isPartial = heldStrip === null && all.length > firstThumbnails
  const thumbnails = isPartial ? all.slice(from, from + firstThumbnails) : all
  const key = sha256(JSON.stringify(thumbnails)).slice(0, 12)
  const url = `${editPath(file)}/review/reader`
  const triggers = ['reader-stale from:body', isPartial && 'load', panes.some(expectsPages) && 'every 2s']

  return adminView(c, 'review/reader', {
    t: readerWording[lang],
    url,
    place,
    query: placeQuery(place).toString(),
    lastPage,
    missingPage: asked.page > lastPage ? asked.page : null,
    ...languageLinks(place, link),
    previous: link({ page: Math.max(1, place.page - 1) }),
    next: link({ page: Math.min(lastPage, place.page + 1) }),
    resize: link({ isEnlarged: !place.isEnlarged }),
    form: {
      action: `${editPath(file)}/review#reader`,
      kept: [...placeQuery(place, query)].filter(([name]) => name !== 'page'),
    },
    strip: { key, isEmpty: all.length === 0, thumbnails: key === heldStrip ? [] : thumbnails },
    refresh: {
      url: `${url}?${placeQuery(asked, query)}&strip=${key}`,
      trigger: triggers.filter(Boolean).join(', '),
    },
    panes: await Promise.all(panes.map((pane) => paneView(c, file, pane, place.page))),
  })
}

/** The reader's card. When htmx draws the screen again, the place is in the address that the browser shows. */
export async function pdfReader(c: AdminContext, file: FounderFile): Promise<string> {
  if (langs.every((lang) => !file.langs[lang].pdf)) return ''
  const address = (!c.req.query('read') && c.req.header('HX-Current-URL')) || c.req.url
  const query = new URLSearchParams(/\?([^#]*)/.exec(address)?.[1])
  return `${await reader(c, file, query, null)}<script type="module" src="${assetUrl('reader.js')}"></script>`
}

export const readerRoutes = new Hono<AdminEnv>().get('/founder-files/:ref/review/reader', async (c) => {
  const file = await fileParam(c)
  const query = new URL(c.req.url).searchParams
  query.delete('strip')
  c.header('Vary', 'Accept, HX-Request')
  if (wanted(c) !== 'fragment') return c.redirect(placePath(file, readPlace(query, file, c.var.lang), query))
  return c.html(await reader(c, file, query, c.req.query('strip') ?? ''))
})
