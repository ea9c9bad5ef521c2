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

const cacheBytes = 16_000_000

type Original = Pick<Upload, 'id' | 'path' | 'sha256'>

// Keyed by the original's hash, so an entry can never be out of date.
const finished = new LRUCache<string, Buffer>({
  maxSize: cacheBytes,
  sizeCalculation: (bytes) => bytes.length,
})
const waiting = new Map<string, Promise<Buffer>>()
const takeTurn = inTurnUpTo(200, 'Too many images are waiting to be resized.')

async function make(app: App, original: Original, rendition: Rendition): Promise<Buffer> {
  const bytes = await readUpload(app, original)
  if (!bytes) throw new Unavailable(`The image ${original.path} is missing from storage.`)
  if (rendition.kind === 'cover') return resizedCover(bytes, rendition.width)
  return rendition.slot === 'og'
    ? resizedSocialImage(bytes, socialSize)
    : socialImageFromCover(bytes, socialSize)
}

/** One original is in memory at a time, and those who ask for the same rendition share the work. */
export async function renditionOf(app: App, original: Original, rendition: Rendition): Promise<Buffer> {
  const key = `${original.sha256} ${rendition.kind === 'cover' ? rendition.width : rendition.slot}`
  const known = finished.get(key) ?? waiting.get(key)
  if (known) return known
  const making = takeTurn(() => make(app, original, rendition))
  waiting.set(key, making)
  try {
    const bytes = await making
    finished.set(key, bytes)
    return bytes
  } finally {
    waiting.delete(key)
  }
}
