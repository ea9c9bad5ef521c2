import { LRUCache } from 'lru-cache'
import type { App } from '../../../actions/app.ts'
import { readPageImage } from '../../../actions/pages/read-image.ts'
import type { PreviewPage } from '../../../db/site/preview-pages.ts'
import type { PageImageSize } from '../../../domain/pages/page.ts'

// A blob never changes, so an entry is never out of date.
const cache = new LRUCache<string, Buffer, () => Promise<Buffer | null>>({
  maxSize: 8_000_000,
  sizeCalculation: (bytes) => bytes.length,
  fetchMethod: async (_key, _stale, { context: read }) => (await read()) ?? undefined,
  ignoreFetchAbort: true,
})

export function previewImageOf(
  app: App,
  page: PreviewPage,
  size: PageImageSize,
): Promise<Buffer | undefined> {
  return cache.fetch(`${page.Path} ${page.number} ${size}`, {
    context: () => readPageImage(app, page, page, size),
  })
}
