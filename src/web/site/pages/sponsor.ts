import type { DetailsRow } from '../../../db/site/details.ts'
import type { Lang } from '../../../domain/lang.ts'
import { sponsorLogoPath } from '../../../domain/site/paths.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../../domain/time.ts'
import { isSponsored } from './card.ts'

export interface SponsorView {
  name: string
  description: string
  /** French falls back to English. */
  descriptionLang: Lang
  website: string | null
  logo: string | null
}

// The table may be filled from outside this program, so its addresses are checked again here.
const webAddress = /^https?:\/\//i
const ownPath = /^\/[\w-]/

/** Null outside the contract. A logo on another host is left out, because pages call no third party. */
export function sponsorOf(row: DetailsRow, lang: Lang, now: Instant): SponsorView | null {
  if (!isSponsored(row, now)) return null
  const translated = { en: null, ar: row.ShortDescription_Ar, fr: row.ShortDescription_Fr }[lang]
  return {
    name: sponsorName({ name: row.Name ?? '', nameAr: row.Name_Ar ?? '' }, lang),
    description: translated || (row.ShortDescription ?? ''),
    descriptionLang: translated ? lang : 'en',
    website: webAddress.test(row.WebsiteUrl ?? '') ? row.WebsiteUrl : null,
    logo: row.LogoUrl && ownPath.test(row.LogoUrl) ? sponsorLogoPath(row.LogoUrl) : null,
  }
}
