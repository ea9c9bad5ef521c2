import { findImage } from '../../../db/site/images.ts'
import { previewPagesOf } from '../../../db/site/preview-pages.ts'
import { isServable } from '../../../domain/files/file.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import type { WebContext } from '../../env.ts'
import { cacheTag, isUnchanged } from '../cache/answer.ts'
import { answerNotPublic, visibilityOf } from '../errors.ts'
import { previewImageOf } from './preview-images.ts'
import { renditionOf } from './renditions.ts'
import { fingerprint, parseImageName, previewPagePath } from './urls.ts'

// A browser may keep the image. A shared cache must soon check that the file is still published.
const cacheControl = 'public, max-age=31536000, s-maxage=20, immutable'

async function answerImage(
  c: WebContext,
  name: string,
  type: string,
  read: () => Promise<Buffer | undefined>,
): Promise<Response> {
  const headers = { 'Cache-Control': cacheControl, ...cacheTag, ETag: `W/"${name}"` }
  if (isUnchanged(c, headers.ETag)) return c.body(null, 304, headers)
  const bytes = await read()
  if (!bytes) return answerNotPublic(c, null)
  return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    ...headers,
    'Content-Type': type,
    // Feed readers and social networks show it on their own pages.
    'Cross-Origin-Resource-Policy': 'cross-origin',
  })
}

/** Only a name that the details page would give at this moment is answered. */
async function showPreviewPage(c: WebContext, slug: string, name: string, lang: Lang): Promise<Response> {
  const { app } = c.var
  const size = name.endsWith('-large.webp') ? 'large' : 'thumbnail'
  const page = (await previewPagesOf(app.db, { slug, lang })).find((each) =>
    previewPagePath(slug, lang, each, size).endsWith(`/images/${name}`),
  )
  if (page?.Status !== 'published') return answerNotPublic(c, null)
  return answerImage(c, name, 'image/webp', () => previewImageOf(app, page, size))
}

export async function showImage(c: WebContext, slug: string, name: string): Promise<Response> {
  const { app } = c.var
  const asked = parseImageName(name)
  const row = await findImage(app.db, { slug, slot: asked?.rendition.slot ?? 'cover' })
  if (row?.Status !== 'published') return answerNotPublic(c, visibilityOf(row))
  const lang = langs.find((each) => name.startsWith(`page-${each}-`))
  if (lang) return showPreviewPage(c, slug, name, lang)

  const { Id: id, Path: path, Sha256: sha256, ScanStatus: scan } = row
  const isCurrent = asked && id && path && sha256 && fingerprint(sha256) === asked.fingerprint
  if (!isCurrent || !scan || !isServable({ scan })) return answerNotPublic(c, null)

  const type = asked.rendition.kind === 'cover' ? 'image/webp' : 'image/jpeg'
  return answerImage(c, name, type, () => renditionOf(app, { id, path, sha256 }, asked.rendition))
}
