import type { CardRow } from '../../../db/site/cards.ts'
import type { DetailsLists, DetailsRow } from '../../../db/site/details.ts'
import type { card as cardSchema, details } from '../../openapi/public-site.ts'
import type { Json } from '../../openapi/schemas.ts'
import type { Card } from './card.ts'
import type { DetailsView } from './details-view.ts'
import { updatedAt } from './updated-at.ts'

/** A card's facts as JSON. */
export function cardJson(row: CardRow, card: Card): Json<typeof cardSchema> {
  return {
    fileNumber: row.FileNumber,
    slug: row.Slug,
    url: card.href,
    title: row.Title,
    subtitle: row.Subtitle,
    category: row.CategorySlug,
    readingTimeMinutes: row.ReadingTimeMinutes,
    coverImageUrl: 'src' in card.cover ? card.cover.src : null,
    isFeatured: card.isFeatured,
    isSponsored: card.isSponsored,
    publishedAt: row.PublishedAt,
  }
}

export function detailsJson(row: DetailsRow, lists: DetailsLists, view: DetailsView): Json<typeof details> {
  return {
    ...cardJson(row, view),
    lastUpdatedAt: updatedAt(row),
    fullDescription: row.FullDescription,
    learningPoints: view.points,
    topics: lists.topics.map((topic) => topic.Slug),
    sponsor: view.sponsor && { name: view.sponsor.name, websiteUrl: view.sponsor.website },
    download: view.download && {
      url: view.download.href,
      isGated: row.IsGated,
      fileSizeBytes: row.FileSizeBytes,
      pageCount: row.PageCount,
    },
  }
}
