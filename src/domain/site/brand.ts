import type { Lang } from '../lang.ts'
import { brandFolder, privacyPath } from './paths.ts'
import type { Palette, SiteLink, SiteLogo, SiteSettings } from './settings.ts'

export function siteLogoPath({ id }: SiteLogo): string {
  return `${brandFolder}/logo-${id}.png`
}

export function logoBlob({ id }: SiteLogo): string {
  return `site/logo-${id}.png`
}

/** The address holds every shade. So it is answered with no database, and a page that was kept never loses its colours. */
export function accentPath({ light, dark }: Palette): string {
  const shades = [light, dark].flatMap(({ accent, hover, soft, onAccent }) => [accent, hover, soft, onAccent])
  return `${brandFolder}/accent-${shades.map((shade) => shade.slice(1)).join('-')}.css`
}

/** The stylesheet whose file name `accentPath` made. Null for any other name. */
export function accentStyles(name: string): string | null {
  const shades = /^accent((?:-[\da-f]{6}){8})\.css$/.exec(name)?.[1]?.slice(1).split('-')
  if (!shades) return null
  const rule = ([accent, hover, soft, onAccent]: string[]): string =>
    `:root{--accent:#${accent};--accent-hover:#${hover};--accent-soft:#${soft};--on-accent:#${onAccent}}`
  return `${rule(shades)}@media screen and (prefers-color-scheme:dark){${rule(shades.slice(4))}}\n`
}

export interface BrandLink {
  label: string
  url: string
}

/** The settings as one reader sees them. */
export interface Brand {
  name: string | null
  homeUrl: string | null
  /** With the size at which it is shown. A symbol does not spell the name, so the name stands beside it. */
  logo: { url: string; width: number; height: number; isSymbol: boolean } | null
  headerLinks: BrandLink[]
  footerLinks: BrandLink[]
  addressLines: string[]
  privacyEmail: string | null
  /** The organisation's own privacy notice. */
  privacyUrl: string | null
  /** That notice, or else the built-in one. */
  noticeUrl: string
}

const logoBox = { width: 200, height: 48 }

function shownLogo(logo: SiteLogo, origin: string): Brand['logo'] {
  const scale = Math.min(1, logoBox.width / logo.width, logoBox.height / logo.height)
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale))
  return {
    url: origin + siteLogoPath(logo),
    width: scaled(logo.width),
    height: scaled(logo.height),
    isSymbol: logo.width < 1.35 * logo.height,
  }
}

/** A missing translation falls back to English. `origin` is put before each path, for use outside the site. */
export function brandIn(site: SiteSettings, lang: Lang, origin = ''): Brand {
  const address = (url: string): string => (url.startsWith('/') ? origin + url : url)
  const link = ({ url, labelEn, labelAr, labelFr }: SiteLink): BrandLink => ({
    label: { en: labelEn, ar: labelAr, fr: labelFr }[lang] ?? labelEn,
    url: address(url),
  })
  return {
    name: { en: null, ar: site.organisationAr, fr: site.organisationFr }[lang] ?? site.organisation,
    homeUrl: site.homeUrl && address(site.homeUrl),
    logo: site.logo && shownLogo(site.logo, origin),
    headerLinks: site.headerLinks.map(link),
    footerLinks: site.footerLinks.map(link),
    addressLines: site.postalAddress?.split(/\s*\n\s*/) ?? [],
    privacyEmail: site.privacyEmail,
    privacyUrl: site.privacyUrl && address(site.privacyUrl),
    noticeUrl: address(site.privacyUrl ?? privacyPath(lang)),
  }
}

/** An address may hold `?`, `#` or `%`, which mean something else in a link. */
export function mailtoUrl(email: string): string {
  return `mailto:${email.split('@').map(encodeURIComponent).join('@')}`
}
