import { hash } from 'node:crypto'
import type { Context } from 'hono'
import { publicCacheTag } from '../../../domain/site/paths.ts'
import { bestEncoding, encode } from '../../encoding.ts'
import type { WebContext } from '../../env.ts'
import type { CachedPage } from './store.ts'

export type KeepPage = (page: CachedPage) => void

declare module 'hono' {
  interface ContextVariableMap {
    /** Set by the page cache when it does not have the page and may keep it. */
    keepPage: KeepPage | undefined
  }
}

/** The edge caches only what carries this tag, and a purge names it. */
export const cacheTag = { 'Cache-Tag': publicCacheTag }

export const html = 'text/html; charset=utf-8'

/** An answer that is the same for every visitor. */
export interface PublicPage extends Pick<CachedPage, 'area' | 'status' | 'renderedAt' | 'changesAt'> {
  contentType: string
  text: string
}

export function isUnchanged(c: Pick<Context, 'req'>, etag: string): boolean {
  return c.req.header('If-None-Match')?.includes(etag.slice(etag.indexOf('"'))) ?? false
}

/** Compresses the page, gives it its ETag and offers it to the page cache. */
export async function answerPublicly(
  c: WebContext,
  { text, contentType, ...page }: PublicPage,
): Promise<Response> {
  const bytes = Buffer.from(text)
  const etag = `W/"${hash('sha1', bytes, 'base64url')}"`
  const encoding = bestEncoding(c.req.header('Accept-Encoding'))
  const body = await encode(bytes, encoding)
  const validators = {
    'Cache-Control': 'public, max-age=0, must-revalidate',
    'Cache-Tag': publicCacheTag,
    ETag: etag,
    Vary: 'Accept-Encoding, Accept, HX-Request',
  }
  const headers: Record<string, string> = Object.assign({}, validators)
  headers['Content-Type'] = contentType
  headers['Content-Length'] = String(body.length)
  if (encoding !== 'identity') headers['Content-Encoding'] = encoding
  // Copied, because Node's buffer is part of a larger one that would stay in memory with it.
  c.get('keepPage')?.({ ...page, etag, body: new Uint8Array(body), headers })
  if (page.status === 200 && isUnchanged(c, etag)) return c.body(null, 304, validators)
  return c.body(body as Uint8Array<ArrayBuffer>, page.status, headers)
}

// XML does not allow these characters. One of them would make the whole document invalid.
const unwritable = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** A feed, a sitemap or robots.txt, which change only when something is saved. */
export function answerDocument(c: WebContext, mediaType: string, text: string): Promise<Response> {
  return answerPublicly(c, {
    status: 200,
    contentType: `${mediaType}; charset=utf-8`,
    text: text.replace(unwritable, ''),
    area: 'content',
    renderedAt: c.var.app.clock.now(),
    changesAt: [],
  })
}
