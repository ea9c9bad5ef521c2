import type { CardRow } from '../../../db/site/cards.ts'
import { isServable } from '../../../domain/files/file.ts'
import { type Lang, perLang } from '../../../domain/lang.ts'
import { filePath } from '../../../domain/site/paths.ts'
import { contractState } from '../../../domain/sponsors/sponsor.ts'
import { type Instant, plus } from '../../../domain/time.ts'
import { formatFileNumber } from '../../../i18n/format.ts'
import { foundOnPages } from '../../../i18n/search/search.ts'
import { fileWording } from '../../../i18n/site/file.ts'
import { renderView } from '../../../services/views.ts'
import { fallbackCover } from '../../fallback-cover.ts'
import { coverPath, coverWidths } from '../images/urls.ts'

/** An image with its renditions, or an SVG when the file has no cover. */
export type Cover = { src: string; srcset: string } | { svg: string }

export interface Card {
  href: string
  number: string
  title: string | null
  subtitle: string | null
  category: string | null
  readingTime: string | null
  cover: Cover
  isFeatured: boolean
  isSponsored: boolean
}

export function isSponsored({ ContractStart, ContractEnd }: CardRow, now: Instant): boolean {
  if (!ContractStart || !ContractEnd) return false
  return contractState({ contractStart: ContractStart, contractEnd: ContractEnd }, now) === 'active'
}

/** The times at which these files start or stop being sponsored. */
export function contractChanges(rows: CardRow[]): Instant[] {
  return rows.flatMap((row) =>
    row.ContractStart && row.ContractEnd ? [row.ContractStart, plus(row.ContractEnd, 1)] : [],
  )
}

export function servableCover({ CoverSha256, CoverScanStatus }: CardRow): string | null {
  return CoverScanStatus && isServable({ scan: CoverScanStatus }) ? CoverSha256 : null
}

function coverOf(row: CardRow): Cover {
  const sha256 = servableCover(row)
  if (!sha256) return { svg: fallbackCover(row.FileNumber, row.EnglishTitle ?? row.Title) }
  return {
    src: coverPath(row.Slug, sha256, 600),
    srcset: coverWidths.map((width) => `${coverPath(row.Slug, sha256, width)} ${width}w`).join(', '),
  }
}

// Remembered, because Intl is slow. There are at most 120 in each language.
const readingTimes = perLang((): string[] => [])

function readingTime(lang: Lang, minutes: number): string {
  readingTimes[lang][minutes] ??= fileWording[lang].minutes(minutes)
  return readingTimes[lang][minutes]
}

/** Add to a card with `Object.assign`: on Node 20, a spread of it takes longer than drawing it. */
export function cardOf(row: CardRow, lang: Lang, now: Instant): Card {
  return {
    href: filePath(lang, row.Slug),
    number: formatFileNumber(lang, row.FileNumber),
    title: row.Title,
    subtitle: row.Subtitle,
    category: row.CategoryName,
    readingTime: row.ReadingTimeMinutes ? readingTime(lang, row.ReadingTimeMinutes) : null,
    cover: coverOf(row),
    isFeatured: row.IsFeatured,
    isSponsored: isSponsored(row, now),
  }
}

/** The first `inView` covers load at once, and the rest as the reader nears them. `pages` come from a search. */
export function cardGrid(
  rows: CardRow[],
  lang: Lang,
  now: Instant,
  inView: number,
  pages?: Map<number, number[]>,
): string {
  const cards = rows.map((row, index) =>
    Object.assign(cardOf(row, lang, now), {
      loading: index < inView ? 'eager' : 'lazy',
      foundOn: foundOnPages(lang, pages?.get(row.FileNumber) ?? []),
    }),
  )
  return renderView('site/cards', { t: fileWording[lang], cards })
}
