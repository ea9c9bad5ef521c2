import { findFile } from '../../db/files/load-file.ts'
import { together } from '../../db/query/together.ts'
import { storedUrls } from '../../db/uploads/upload-paths.ts'
import { type FounderFile, slots, type Upload, uploadIn } from '../../domain/files/file.ts'
import type { App } from '../app.ts'

async function absent(app: App, file: FounderFile, urls: string[]): Promise<Upload[]> {
  const uploads = slots.flatMap((slot) => uploadIn(file, slot) ?? [])
  // Only the path is compared, because the host changes when an installation moves.
  const isNamed = ({ path }: Upload): boolean => urls.some((url) => url.endsWith(`/${path}`))
  const present = await Promise.all(uploads.map((upload) => isNamed(upload) && app.blobs.exists(upload.path)))
  return uploads.filter((_, index) => !present[index])
}

/** A file, and the stored URLs that `missingBlobs` asks for. */
export function fileWithUrls(app: App, ref: string): Promise<[FounderFile | null, string[]]> {
  return together(app.db, (db) => [findFile(db, ref), storedUrls(db, ref)])
}

/** For the submit gate: the ids of uploads that are not at their stored URL. Call it outside a transaction. */
export async function missingBlobs(app: App, file: FounderFile, urls: string[]): Promise<string[]> {
  if ((await absent(app, file, urls)).length === 0) return []
  // A rename may have moved the blob since the file was read, so look once more before saying so.
  const [reread, newUrls] = await fileWithUrls(app, file.id)
  return (await absent(app, reread ?? file, newUrls)).map((upload) => upload.id)
}
