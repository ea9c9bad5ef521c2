import type { App } from '../../../actions/app.ts'
import type { Lang } from '../../../domain/lang.ts'
import { categoryPath, listingPath, topicPath } from '../../../domain/site/paths.ts'
import type { Instant } from '../../../domain/time.ts'
import { formatFileCount, formatNumber } from '../../../i18n/format.ts'
import { searchWording } from '../../../i18n/search/search.ts'
import { fileWording } from '../../../i18n/site/file.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { listingWording } from '../../../i18n/site/listing.ts'
import { renderView } from '../../../services/views.ts'
import { queryString } from '../../listing-query.ts'
import { breadcrumbData, publisherData, seoTags } from '../discovery/seo.ts'
import { type SitePage, searchForm } from '../render.ts'
import { cardGrid, cardOf } from './card.ts'
import type { Listing } from './listing-content.ts'

const cardsInView = 4

function pathOf({ subject, query }: Listing, lang: Lang, page: number): string {
  const pathOfKind = subject?.kind === 'topic' ? topicPath : categoryPath
  return (subject ? pathOfKind(lang, subject.Slug) : listingPath(lang)) + queryString({ ...query, page })
}

function headingOf(
  { subject, query }: Listing,
  lang: Lang,
): { kicker?: string; text: string; intro?: string } {
  const t = listingWording[lang]
  if (query.search) return { kicker: subject?.Name ?? t.search, text: t.resultsFor(query.search) }
  return subject ? { kicker: t[subject.kind], text: subject.Name } : { text: t.headline, intro: t.intro }
}

function heroes({ featured }: Listing, lang: Lang, now: Instant): string {
  const [lead, ...others] = featured.map((row) => cardOf(row, lang, now))
  return lead
    ? renderView('site/heroes', { t: listingWording[lang], file: fileWording[lang], lead, others })
    : ''
}

/** Links to the first and last pages, and to those beside the current one. Empty when there is only one page. */
function pager(listing: Listing, lang: Lang): string {
  const [current, last] = [listing.query.page, listing.pageCount]
  const hrefOf = (page: number): string => pathOf(listing, lang, page)
  if (last === 1) return ''
  const shown = [...new Set([1, current - 1, current, current + 1, last])].filter(
    (page) => page >= 1 && page <= last,
  )
  return renderView('site/pager', {
    t: listingWording[lang],
    previous: current > 1 ? hrefOf(current - 1) : null,
    next: current < last ? hrefOf(current + 1) : null,
    pages: shown.map((page, index) => ({
      label: formatNumber(lang, page),
      href: hrefOf(page),
      isCurrent: page === current,
      followsGap: page - (shown[index - 1] ?? 0) > 1,
    })),
  })
}

/** What to try after a search with no result. */
function advice({ suggestions, categories }: Listing, lang: Lang): Views['site/listing']['advice'] {
  if (!suggestions) return []
  const t = searchWording[lang]
  const link = (search: string): { name: string; href: string } => ({
    name: search,
    href: listingPath(lang) + queryString({ search, page: 1 }),
  })
  const rows = [
    { label: t.didYouMean, links: suggestions.corrected ? [link(suggestions.corrected)] : [] },
    { label: t.searchAllFor, links: suggestions.others.map(link) },
    {
      label: t.browse,
      links: categories.map(({ Name, Slug }) => ({ name: Name, href: categoryPath(lang, Slug) })),
    },
  ]
  return rows.filter(({ links }) => links.length > 0)
}

function listingBody(listing: Listing, lang: Lang, now: Instant): string {
  const { subject, query, featured, cards } = listing
  const t = listingWording[lang]
  const categories = listing.categories.map(({ Id, Slug, Name }) => ({
    name: Name,
    href: categoryPath(lang, Slug),
    isCurrent: Id === subject?.Id,
  }))
  return renderView('site/listing', {
    t,
    heading: headingOf(listing, lang),
    search: searchForm(lang, query.search),
    sections: [{ name: t.all, href: listingPath(lang), isCurrent: !subject && !query.search }, ...categories],
    heroes: heroes(listing, lang, now),
    rubric: query.search ? t.results : t.latest,
    count: formatFileCount(lang, listing.total),
    grid:
      cards.length > 0
        ? cardGrid(cards, lang, now, featured.length > 0 ? 0 : cardsInView, listing.pages)
        : null,
    empty: query.search
      ? { title: t.noMatch, hint: t.noMatchHint }
      : { title: t.noFiles, hint: t.noFilesHint },
    advice: advice(listing, lang),
    pager: pager(listing, lang),
  })
}

export function listingPage(listing: Listing, app: App, lang: Lang, now: Instant): SitePage {
  const origin = app.settings.publicUrl
  const { subject, query } = listing
  const t = listingWording[lang]
  const { siteName, tagline } = layoutWording[lang]
  const pathIn = (each: Lang): string => pathOf(listing, each, query.page)
  const pageNumber = query.page > 1 ? ` · ${t.page(formatNumber(lang, query.page))}` : ''
  const page = {
    title: headingOf(listing, lang).text + pageNumber,
    pathIn,
    body: listingBody(listing, lang, now),
  }
  // Search results and empty categories are not worth indexing.
  if (query.search || (subject && listing.total === 0)) return page

  const title = `${page.title} · ${siteName}`
  const home = { name: siteName, href: listingPath(lang) }
  const structuredData = subject
    ? breadcrumbData(origin, [home, { name: subject.Name, href: pathOf(listing, lang, 1) }])
    : {
        '@type': 'WebSite',
        name: siteName,
        url: origin + home.href,
        inLanguage: lang,
        publisher: publisherData(app, lang),
      }
  const description = subject ? t.termIntro(subject.Name) : tagline
  const seo = seoTags(app, lang, {
    title,
    description,
    pathIn,
    type: 'website',
    structuredData: [structuredData],
  })
  return { ...page, title, seo }
}
