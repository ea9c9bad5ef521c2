import { findImage } from '../../../db/site/images.ts'
import { isServable } from '../../../domain/files/file.ts'
import type { WebContext } from '../../env.ts'
import { cacheTag, isUnchanged } from '../cache/answer.ts'
import { answerNotPublic, visibilityOf } from '../errors.ts'
import { renditionOf } from './renditions.ts'
import { fingerprint, parseImageName } from './urls.ts'

// A browser may keep the image. A shared cache must soon check that the file is still published.
const cacheControl = 'public, max-age=31536000, s-maxage=20, immutable'

export async function showImage(c: WebContext, slug: string, name: string): Promise<Response> {
  const { app } = c.var
  const asked = parseImageName(name)
  const row = await findImage(app.db, { slug, slot: asked?.rendition.slot ?? 'cover' })
  if (row?.Status !== 'published') return answerNotPublic(c, visibilityOf(row))

  const { Id: id, Path: path, Sha256: sha256, ScanStatus: scan } = row
  const isCurrent = asked && id && path && sha256 && fingerprint(sha256) === asked.fingerprint
  if (!isCurrent || !scan || !isServable({ scan })) return answerNotPublic(c, null)

  const headers = { 'Cache-Control': cacheControl, ...cacheTag, ETag: `W/"${name}"` }
  if (isUnchanged(c, headers.ETag)) return c.body(null, 304, headers)
  const bytes = await renditionOf(app, { id, path, sha256 }, asked.rendition)
  return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    ...headers,
    'Content-Type': asked.rendition.kind === 'cover' ? 'image/webp' : 'image/jpeg',
    // Feed readers and social networks show it on their own pages.
    'Cross-Origin-Resource-Policy': 'cross-origin',
  })
}
