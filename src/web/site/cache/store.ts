import { LRUCache } from 'lru-cache'
import type { Instant } from '../../../domain/time.ts'

export interface CachedPage {
  /** Anyone can make up endless searches and wrong addresses, so they must not push out the content. */
  area: 'content' | 'searchesAndErrors'
  status: 200 | 404 | 410
  etag: string
  body: Uint8Array<ArrayBuffer>
  headers: Record<string, string>
  renderedAt: Instant
  /** The times at which the page changes with no write, such as a contract's end. */
  changesAt: Instant[]
}

interface PageStore {
  has(key: string): boolean
  get(key: string): CachedPage | undefined
  set(key: string, page: CachedPage): void
  clear(): void
  bytes(): number
}

const bytesOfHeaders = 2000

function areaOf(bytes: number): LRUCache<string, CachedPage> {
  return new LRUCache({
    maxSize: Math.max(1, Math.floor(bytes)),
    sizeCalculation: (page, key) => page.body.length + 2 * key.length + bytesOfHeaders,
  })
}

/** Holds at most `bytes`. Searches and error pages may use at most one eighth of that. */
export function pageStore(bytes: number): PageStore {
  const areas = { content: areaOf((bytes * 7) / 8), searchesAndErrors: areaOf(bytes / 8) }
  return {
    has: (key) => areas.content.has(key) || areas.searchesAndErrors.has(key),
    get: (key) => areas.content.get(key) ?? areas.searchesAndErrors.get(key),
    set(key, page) {
      for (const area of Object.values(areas)) area.delete(key)
      areas[page.area].set(key, page)
    },
    bytes: () => areas.content.calculatedSize + areas.searchesAndErrors.calculatedSize,
    clear() {
      for (const area of Object.values(areas)) area.clear()
    },
  }
}
