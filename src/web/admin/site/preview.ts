import { Hono } from 'hono'
import { findDetails, readDetailsLists } from '../../../db/site/details.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { isLang } from '../../../domain/lang.ts'
import type { PageImageSize } from '../../../domain/pages/page.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { isAdminPath } from '../../../domain/site/paths.ts'
import { fileWording } from '../../../i18n/site/file.ts'
import type { Settings } from '../../../services/settings.ts'
import type { AdminEnv } from '../../env.ts'
import { type DetailsView, detailsBody, detailsView } from '../../site/pages/details-view.ts'
import { languageLinks, renderSite } from '../../site/render.ts'
import { fileParam } from '../files/file-param.ts'
import { pageImagePath } from '../pages/paths.ts'
import { previewPath, versionPath } from '../paths.ts'

/** The public addresses answer only while the file is published, so a preview uses the signed-in ones. */
function withSignedInAddresses(view: DetailsView, file: FounderFile): DetailsView {
  const { pdf } = file.langs[view.lang]
  const cover = file.cover && versionPath(file.id, file.cover)
  return {
    ...view,
    cover: cover && 'src' in view.cover ? { src: cover, srcset: cover } : view.cover,
    pages: view.pages.flatMap((page) => {
      if (!pdf) return []
      const path = (size: PageImageSize): string => pageImagePath(file.id, pdf, page.number, size)
      return { ...page, thumbnail: path('thumbnail'), large: path('large') }
    }),
    languages: languageLinks(view.lang, (lang) => previewPath(file, lang)),
    download: view.download && {
      ...view.download,
      href: pdf && versionPath(file.id, pdf),
      isGated: false,
    },
  }
}

/**
 * Links lead to the public host, while styles and images stay on this one. They leave the review screen's
 * frame, in which a page of another origin may not be shown. A user's text is escaped, so it cannot match.
 */
function withPublicLinks(html: string, { publicUrl, adminUrl }: Settings): string {
  if (adminUrl === publicUrl) return html
  return html.replace(/(<a(?:\s[^>]*)?\s)href="(\/(?!\/)[^"]*)"/g, (link, start, path) =>
    isAdminPath(path) ? link : `${start}href="${publicUrl}${path}" target="_top"`,
  )
}

export const previewRoutes = new Hono<AdminEnv>().get('/founder-files/:ref/preview/:lang', async (c) => {
  const { app } = c.var
  const asked = c.req.param('lang').toLowerCase()
  const lang = orNotFound(isLang(asked) ? asked : null)
  const file = await fileParam(c)
  const row = orNotFound(await findDetails(app.db, lang, file.slug))
  const view = detailsView(row, await readDetailsLists(app.db, lang, row), lang, app.clock.now())
  const t = fileWording[lang]
  await app.site.current()
  c.header('X-Robots-Tag', 'noindex')
  const html = renderSite(app, lang, {
    title: row.SeoTitle ?? row.Title ?? t.unwritten.title,
    body: detailsBody(withSignedInAddresses(view, file)),
    pathIn: (each) => previewPath(file, each),
    notice: t.preview,
  })
  return c.html(withPublicLinks(html, app.settings))
})
