import { Readable } from 'node:stream'
import { Hono } from 'hono'
import { folderPaths } from '../../domain/site/paths.ts'
import { readGrant } from '../../services/blobs/disk-urls.ts'
import type { WebContext, WebEnv } from '../env.ts'
import { refuseBlob } from './blob-refusal.ts'
import { byteRange } from './byte-range.ts'

async function sendBlob(c: WebContext, path: string): Promise<Response> {
  const { blobs, clock, settings } = c.var.app
  c.header('Cache-Control', 'private, no-store')
  c.header('X-Robots-Tag', 'noindex')
  const grant = readGrant(settings, path, c.req.query())
  if (!grant) return refuseBlob(c, 'FORBIDDEN')
  if (clock.now() > grant.expires) return refuseBlob(c, 'LINK_EXPIRED')
  const size = await blobs.sizeOf(path)
  if (size === null) return refuseBlob(c, 'NOT_FOUND')

  // Browsers resume a download only if it has a validator. A PDF at a path is never rewritten.
  const etag = `"${path}:${size}"`
  const range = (c.req.header('If-Range') ?? etag) === etag ? byteRange(c.req.header('Range'), size) : null
  if (range === 'unsatisfiable') return c.body(null, 416, { 'Content-Range': `bytes */${size}` })
  const status = range ? 206 : 200
  const headers = {
    'Accept-Ranges': 'bytes',
    'Content-Disposition': grant.disposition,
    'Content-Length': String(range ? range.end - range.start + 1 : size),
    // The pages' own policy forbids embedded objects, which is how some browsers show a PDF.
    'Content-Security-Policy': "frame-ancestors 'self'",
    'Content-Type': grant.type,
    ETag: etag,
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  }
  // Hono answers HEAD through this handler and drops the body, which would leave the file open.
  if (c.req.method === 'HEAD') return c.body(null, status, headers)
  const bytes = await blobs.read(path, range ?? undefined)
  if (!bytes) return refuseBlob(c, 'NOT_FOUND')
  const strategy = { highWaterMark: 4 }
  return c.body(Readable.toWeb(bytes, { strategy }) as ReadableStream, status, headers)
}

/** Serves the disk store's signed URLs, as Azure serves its own. */
export const blobRoutes = new Hono<WebEnv>()

for (const folder of folderPaths('blobs')) {
  blobRoutes.get(`${folder}/*`, (c) => sendBlob(c, c.req.path.slice(folder.length + 1)))
}
