import { LRUCache } from 'lru-cache'
import type { App } from '../../../actions/app.ts'
import { readUpload } from '../../../actions/uploads/read-upload.ts'
import type { Upload } from '../../../domain/files/file.ts'
import { Unavailable } from '../../../services/failures.ts'
import {
  resizedCover,
  resizedSocialImage,
  socialImageFromCover,
} from '../../../services/images/renditions.ts'
import { inTurnUpTo } from '../../../services/in-turn.ts'
import { type Rendition, socialSize } from './urls.ts'

type Original = Pick<Upload, 'id' | 'path' | 'sha256'>

const takeTurn = inTurnUpTo(200, 'Too many images are waiting to be resized.')

async function make(app: App, original: Original, rendition: Rendition): Promise<Buffer> {
  const bytes = await readUpload(app, original)
  if (!bytes) throw new Unavailable(`The image ${original.path} is missing from storage.`)
  if (rendition.kind === 'cover') return resizedCover(bytes, rendition.width)
  return rendition.slot === 'og'
    ? resizedSocialImage(bytes, socialSize)
    : socialImageFromCover(bytes, socialSize)
}

// The key holds the original's hash, so an entry is never out of date.
const cache = new LRUCache<string, Buffer, () => Promise<Buffer>>({
  maxSize: 16_000_000,
  sizeCalculation: (bytes) => bytes.length,
  fetchMethod: (_key, _stale, { context: work }) => takeTurn(work),
  // Otherwise a full cache would fail the requests that still wait for their image.
  ignoreFetchAbort: true,
})

/** Only one original is in memory at a time, and requests for the same rendition share the work. */
export function renditionOf(app: App, original: Original, rendition: Rendition): Promise<Buffer> {
  const key = `${original.sha256} ${rendition.kind === 'cover' ? rendition.width : rendition.slot}`
  return cache.forceFetch(key, { context: () => make(app, original, rendition) })
}
