import type { Context } from 'hono'
import type { App } from '../../actions/app.ts'
import { direction, type Lang, langs, perLang } from '../../domain/lang.ts'
import { accentPath, brandIn, mailtoUrl } from '../../domain/site/brand.ts'
import { feedPath, isSitePath, listingPath, pathInLang } from '../../domain/site/paths.ts'
import { ownLanguageNames } from '../../i18n/names.ts'
import { layoutWording } from '../../i18n/site/layout.ts'
import { renderView } from '../../services/views.ts'
import { assetUrl } from '../assets.ts'
import { longestSearch } from '../listing-query.ts'

export interface SitePage {
  /** The site's name is added to it, unless the page has `seo`. */
  title: string
  /** The HTML inside `<main>`, with its own `<h1>`. */
  body: string
  /** Where the language switch leads: by default, to the same address in the other language. */
  pathIn?: (lang: Lang) => string
  /** The head's tags for search engines. A page without them is `noindex`. */
  seo?: string
  /** A line above the site's header. */
  notice?: string
  /** Loads the script that helps with the consent form and carries the visitor's source to it. */
  hasScript?: boolean
}

export interface LanguageLink {
  lang: Lang
  name: string
  href: string
  isCurrent: boolean
}

const latinFonts = ['newsreader-latin-wght-normal.woff2', 'inter-latin-wght-normal.woff2']

/** The fonts at the top of a page. They are preloaded, so the browser need not wait for the stylesheet. */
const firstFonts: Record<Lang, string[]> = {
  en: latinFonts,
  fr: latinFonts,
  ar: [
    'noto-naskh-arabic-arabic-600-normal.woff2',
    'noto-naskh-arabic-arabic-400-normal.woff2',
    'ibm-plex-sans-arabic-arabic-400-normal.woff2',
  ],
}

const frames = perLang((lang) => ({
  lang,
  dir: direction(lang),
  t: layoutWording[lang],
  home: listingPath(lang),
  feed: feedPath(lang),
}))

export function languageLinks(current: Lang, pathIn: (lang: Lang) => string): LanguageLink[] {
  return langs.map((lang) => ({
    lang,
    name: ownLanguageNames[lang],
    href: pathIn(lang),
    isCurrent: lang === current,
  }))
}

export function searchForm(lang: Lang, value: string): string {
  return renderView('site/search', {
    t: layoutWording[lang],
    action: listingPath(lang),
    value,
    maxLength: longestSearch,
  })
}

export function renderSite(app: App, lang: Lang, page: SitePage): string {
  const frame = frames[lang]
  const site = app.site.known()
  return renderView('site/layout', {
    frame,
    brand: brandIn(site, lang),
    contactUrl: site.privacyEmail && mailtoUrl(site.privacyEmail),
    assets: {
      stylesheet: assetUrl('site.css'),
      accent: site.palette && accentPath(site.palette),
      icon: assetUrl('favicon.svg'),
      fonts: firstFonts[lang].map(assetUrl),
    },
    title: page.seo ? page.title : `${page.title} · ${frame.t.siteName}`,
    seo: page.seo,
    body: page.body,
    notice: page.notice,
    script: page.hasScript ? assetUrl('site.js') : null,
    testMode: app.settings.testMode,
    languages: languageLinks(lang, page.pathIn ?? listingPath),
  })
}

/** A whole public page in the request's language. */
export function sitePage(c: Context, page: SitePage): string {
  const { pathname } = new URL(c.req.url)
  const pathIn = isSitePath(pathname) ? (lang: Lang) => pathInLang(lang, pathname) : listingPath
  return renderSite(c.get('app'), c.get('lang'), { pathIn, ...page })
}
