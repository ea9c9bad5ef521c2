import type { App } from '../../../actions/app.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { brandIn } from '../../../domain/site/brand.ts'
import { listingPath } from '../../../domain/site/paths.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { renderView } from '../../../services/views.ts'
import { socialSize } from '../images/urls.ts'

const openGraphLocales: Record<Lang, string> = { en: 'en_GB', ar: 'ar_AR', fr: 'fr_FR' }

export interface Seo {
  title: string
  description: string
  pathIn: (lang: Lang) => string
  type: 'website' | 'article'
  /** A path on this site. */
  image?: string | null
  /** Further Open Graph properties. */
  properties?: Record<string, string>
  structuredData: object[]
}

/** The address in each language. English is also the default for all other languages. */
export function alternates(origin: string, pathIn: (lang: Lang) => string): { lang: string; href: string }[] {
  const versions = langs.map((lang) => ({ lang, href: origin + pathIn(lang) }))
  return [...versions, { lang: 'x-default', href: origin + pathIn('en') }]
}

export function breadcrumbData(origin: string, trail: { name: string; href: string }[]): object {
  return {
    '@type': 'BreadcrumbList',
    itemListElement: trail.map(({ name, href }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      item: origin + href,
    })),
  }
}

/** The organisation of the Site screen, or else the site itself. */
export function publisherData({ settings, site }: App, lang: Lang): object {
  const brand = brandIn(site.known(), lang, settings.publicUrl)
  const { privacyEmail: email } = brand
  return {
    '@type': 'Organization',
    name: brand.name ?? layoutWording[lang].siteName,
    url: brand.homeUrl ?? settings.publicUrl + listingPath(lang),
    logo: brand.logo?.url,
    address: brand.addressLines.join(', ') || undefined,
    contactPoint: email ? { '@type': 'ContactPoint', contactType: 'privacy', email } : undefined,
  }
}

// `<` is escaped, so that no text can close the script element.
function jsonLd(data: object): string {
  return JSON.stringify(Object.assign({ '@context': 'https://schema.org' }, data)).replaceAll('<', '\\u003c')
}

export function seoTags(app: App, lang: Lang, seo: Seo): string {
  const origin = app.settings.publicUrl
  return renderView('site/seo', {
    seo,
    siteName: brandIn(app.site.known(), lang).name ?? layoutWording[lang].siteName,
    locale: openGraphLocales[lang],
    canonical: origin + seo.pathIn(lang),
    alternates: alternates(origin, seo.pathIn),
    image: seo.image ? { url: origin + seo.image, ...socialSize } : null,
    properties: Object.entries(seo.properties ?? {}),
    scripts: seo.structuredData.map(jsonLd),
  })
}
