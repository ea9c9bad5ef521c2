import { findFile } from '../../db/files/load-file.ts'
import { storedUrls } from '../../db/uploads/upload-paths.ts'
import { type Asset, assetIn, type FounderFile, slots } from '../../domain/files/file.ts'
import type { App } from '../app.ts'

async function absent(app: App, file: FounderFile): Promise<Asset[]> {
  const assets = slots.flatMap((slot) => assetIn(file, slot) ?? [])
  const urls = await storedUrls(app.db, file.id)
  // Only the path is compared, because the host changes when an installation moves.
  const isNamed = ({ path }: Asset): boolean => urls.some((url) => url.endsWith(`/${path}`))
  const present = await Promise.all(assets.map((asset) => isNamed(asset) && app.blobs.exists(asset.path)))
  return assets.filter((_, place) => !present[place])
}

/** For the gate: the uploads that are not where their URL column points. Call it outside any transaction. */
export async function missingBlobs(app: App, file: FounderFile): Promise<string[]> {
  if ((await absent(app, file)).length === 0) return []
  // A rename may have moved the blob since the file was read, so look once more before saying so.
  const reread = (await findFile(app.db, file.id)) ?? file
  return (await absent(app, reread)).map((asset) => asset.id)
}
