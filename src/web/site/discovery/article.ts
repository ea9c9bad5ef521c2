import type { App } from '../../../actions/app.ts'
import type { DetailsRow } from '../../../db/site/details.ts'
import { isServable } from '../../../domain/files/file.ts'
import { filePath } from '../../../domain/site/paths.ts'
import { socialPath } from '../images/urls.ts'
import { servableCover } from '../pages/card.ts'
import type { DetailsView } from '../pages/details-view.ts'
import { updatedAt } from '../pages/updated-at.ts'
import { breadcrumbData, publisherData, type Seo } from './seo.ts'

function socialImageOf(row: DetailsRow): string | null {
  if (row.OgSha256 && row.OgScanStatus && isServable({ scan: row.OgScanStatus })) {
    return socialPath(row.Slug, 'og', row.OgSha256)
  }
  const cover = servableCover(row)
  return cover && socialPath(row.Slug, 'cover', cover)
}

/** What search engines and social networks are told about a published file. */
export function articleSeo(app: App, row: DetailsRow, view: DetailsView): Seo {
  const origin = app.settings.publicUrl
  const title = row.Title ?? row.Slug
  const description = row.SeoDescription ?? row.Subtitle ?? ''
  const image = socialImageOf(row)
  const published = row.PublishedAt ?? row.LastUpdatedAt
  const modified = updatedAt(row)
  const publisher = publisherData(app, view.lang)
  const article = {
    '@type': 'Article',
    headline: title,
    description,
    image: image ? [origin + image] : undefined,
    datePublished: published,
    dateModified: modified,
    inLanguage: view.lang,
    articleSection: row.CategoryName ?? undefined,
    keywords: view.topics.map((topic) => topic.name),
    mainEntityOfPage: origin + view.href,
    author: publisher,
    publisher,
  }
  return {
    title: row.SeoTitle ?? title,
    description,
    pathIn: (lang) => filePath(lang, row.Slug),
    type: 'article',
    image,
    properties: { 'article:published_time': published, 'article:modified_time': modified },
    structuredData: [article, breadcrumbData(origin, [...view.trail, { name: title, href: view.href }])],
  }
}
