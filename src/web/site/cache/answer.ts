import { createHash } from 'node:crypto'
import type { Context } from 'hono'
import { publicCacheTag } from '../../../domain/site/paths.ts'
import { bestEncoding, encode } from '../../encoding.ts'
import type { WebContext } from '../../env.ts'
import type { KeptPage, Shelf } from './shelves.ts'

export type KeepPage = (shelf: Shelf, page: KeptPage) => void

declare module 'hono' {
  interface ContextVariableMap {
    /** Set by the page cache when it has missed and may keep the answer. */
    keepPage: KeepPage | undefined
  }
}

/** The edge caches only what carries this tag, and a purge names it. */
export const cacheTag = { 'Cache-Tag': publicCacheTag }

export const html = 'text/html; charset=utf-8'

/** An answer that is the same for every visitor. */
export interface PublicPage extends Pick<KeptPage, 'renderedAt' | 'changesAt'> {
  status: 200 | 404 | 410
  contentType: string
  text: string
  shelf: Shelf
}

export function isUnchanged(c: Pick<Context, 'req'>, etag: string): boolean {
  return c.req.header('If-None-Match')?.includes(etag.slice(etag.indexOf('"'))) ?? false
}

/** Compresses the page, gives it its ETag and offers it to the page cache. */
export async function answerPublicly(c: WebContext, page: PublicPage): Promise<Response> {
  const { status, renderedAt, changesAt } = page
  const bytes = Buffer.from(page.text)
  const etag = `W/"${createHash('sha1').update(bytes).digest('base64url')}"`
  const encoding = bestEncoding(c.req.header('Accept-Encoding'))
  const body = await encode(bytes, encoding)
  const validators = {
    'Cache-Control': 'public, max-age=0, must-revalidate',
    ...cacheTag,
    ETag: etag,
    Vary: 'Accept-Encoding, Accept, HX-Request',
  }
  const headers = {
    ...validators,
    'Content-Type': page.contentType,
    'Content-Length': String(body.length),
    ...(encoding !== 'identity' && { 'Content-Encoding': encoding }),
  }
  // The copy lets go of the larger buffer that Node cut the body from.
  c.get('keepPage')?.(page.shelf, {
    status,
    etag,
    body: new Uint8Array(body),
    headers,
    renderedAt,
    changesAt,
  })
  if (status === 200 && isUnchanged(c, etag)) return c.body(null, 304, validators)
  return c.body(body as Uint8Array<ArrayBuffer>, status, headers)
}
