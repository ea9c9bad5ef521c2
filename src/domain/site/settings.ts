export interface SiteLink {
  url: string
  labelEn: string
  labelAr: string | null
  labelFr: string | null
}

/** Each is written as `#rrggbb`. */
export interface Shades {
  accent: string
  hover: string
  soft: string
  onAccent: string
}

export type Palette = Record<'light' | 'dark', Shades>

export interface SiteLogo {
  /** New for each upload, so that browsers may keep the image for ever. */
  id: string
  width: number
  height: number
}

/** What the Site screen sets. */
export interface SiteSettings {
  organisation: string | null
  organisationAr: string | null
  organisationFr: string | null
  homeUrl: string | null
  /** The colour that was asked for. Pages use `palette`, which is readable. */
  accent: string | null
  palette: Palette | null
  logo: SiteLogo | null
  headerLinks: SiteLink[]
  footerLinks: SiteLink[]
  postalAddress: string | null
  privacyEmail: string | null
  privacyUrl: string | null
}

export const blankSite: SiteSettings = {
  organisation: null,
  organisationAr: null,
  organisationFr: null,
  homeUrl: null,
  accent: null,
  palette: null,
  logo: null,
  headerLinks: [],
  footerLinks: [],
  postalAddress: null,
  privacyEmail: null,
  privacyUrl: null,
}

export const siteLimits = { name: 120, label: 40, address: 300, url: 500, links: 6 } as const

export const linkLists = ['headerLinks', 'footerLinks'] as const
export type LinkList = (typeof linkLists)[number]

export const linkParts = ['labelEn', 'labelAr', 'labelFr', 'url'] as const
