import type { DetailsLists, DetailsRow } from '../../../db/site/details.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { Page, PageImageSize } from '../../../domain/pages/page.ts'
import { categoryPath, downloadPath, filePath, listingPath, topicPath } from '../../../domain/site/paths.ts'
import type { Instant } from '../../../domain/time.ts'
import { formatDate, formatPdfFacts } from '../../../i18n/format.ts'
import { fileWording } from '../../../i18n/site/file.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { renderView } from '../../../services/views.ts'
import { icon } from '../../assets.ts'
import { previewPagePath } from '../images/urls.ts'
import { type LanguageLink, languageLinks } from '../render.ts'
import { type Card, cardGrid, cardOf } from './card.ts'
import { type SponsorView, sponsorOf } from './sponsor.ts'
import { updatedAt } from './updated-at.ts'

export const leadCoverSizes = '(min-width: 52rem) 380px, 220px'

export interface Link {
  name: string
  href: string
}

export interface DetailsView extends Card {
  lang: Lang
  trail: Link[]
  categoryHref: string | null
  dates: { label: string; iso: Instant; text: string }[]
  languages: LanguageLink[]
  /** Null when downloads are off. Only a preview lacks `href`, until the language has a PDF. */
  download: { href: string | null; facts: string; isGated: boolean } | null
  paragraphs: string[]
  points: (string | null)[]
  /** Look inside. `thumbnail` and `large` are addresses. */
  pages: (Omit<Page, 'pixelHash'> & Record<PageImageSize, string> & { label: string })[]
  topics: Link[]
  sponsor: SponsorView | null
  related: string | null
}

function downloadOf(row: DetailsRow, lang: Lang): DetailsView['download'] {
  if (!row.IsDownloadable) return null
  if (row.PdfUrl === null) return { href: null, facts: fileWording[lang].unwritten.pdf, isGated: false }
  const facts = formatPdfFacts(lang, { sizeBytes: Number(row.FileSizeBytes), pageCount: row.PageCount })
  return { href: downloadPath(lang, row.Slug), facts, isGated: row.IsGated }
}

export function detailsView(row: DetailsRow, lists: DetailsLists, lang: Lang, now: Instant): DetailsView {
  const t = fileWording[lang]
  const dated = (label: string, iso: Instant | null): DetailsView['dates'] =>
    iso ? [{ label, iso, text: formatDate(lang, iso) }] : []
  const categoryHref = row.CategorySlug && categoryPath(lang, row.CategorySlug)
  return Object.assign(cardOf(row, lang, now), {
    lang,
    trail: [
      { name: layoutWording[lang].siteName, href: listingPath(lang) },
      ...(row.CategoryName && categoryHref ? [{ name: row.CategoryName, href: categoryHref }] : []),
    ],
    categoryHref,
    dates: [...dated(t.published, row.PublishedAt), ...dated(t.updated, updatedAt(row))],
    languages: languageLinks(lang, (each) => filePath(each, row.Slug)),
    download: downloadOf(row, lang),
    paragraphs: row.FullDescription?.split(/\n\s*\n/) ?? [],
    points: lists.points.map((point) => point.Text),
    pages: lists.pages.map((page) => ({
      number: page.number,
      width: page.width,
      height: page.height,
      label: t.lookInside.page(page.number, row.PageCount ?? 0),
      thumbnail: previewPagePath(row.Slug, lang, page, 'thumbnail'),
      large: previewPagePath(row.Slug, lang, page, 'large'),
    })),
    topics: lists.topics.map((topic) => ({ name: topic.Name, href: topicPath(lang, topic.Slug) })),
    sponsor: sponsorOf(row, lang, now),
    related: lists.related.length > 0 ? cardGrid(lists.related, lang, now, 0) : null,
  })
}

export function detailsBody(file: DetailsView): string {
  return renderView('site/details', {
    t: fileWording[file.lang],
    file,
    coverSizes: leadCoverSizes,
    downloadIcon: icon('download'),
  })
}
