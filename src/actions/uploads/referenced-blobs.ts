import type { Db } from '../../db/database.ts'
import { pageBlobs } from '../../db/pages/images.ts'
import { readSite } from '../../db/site/settings.ts'
import { sponsorLogos } from '../../db/sponsors/logos.ts'
import { storedUploads } from '../../db/uploads/upload-paths.ts'
import { logoBlob } from '../../domain/site/brand.ts'
import { logoBlobPath } from '../sponsors/sponsor-logo.ts'

/** Only a file's uploads have a recorded hash and size. */
export interface ReferencedBlob {
  id: string
  path: string
  sha256?: string
  sizeBytes?: number
}

/**
 * Every blob that storage must hold: the files' uploads and page images, the sponsors' logos and the site's.
 * `backup` does not migrate, so this must also work on the schema of each earlier release.
 */
export async function referencedBlobs(db: Db, hasPages = true): Promise<ReferencedBlob[]> {
  const logos = (await sponsorLogos(db)).flatMap((sponsor) => {
    const path = logoBlobPath(sponsor)
    return path ? [{ id: sponsor.id, path }] : []
  })
  const { logo } = await readSite(db)
  if (logo) logos.push({ id: logo.id, path: logoBlob(logo) })
  const pages = (hasPages ? await pageBlobs(db) : []).map(({ path }) => ({ id: path, path }))
  return [...(await storedUploads(db)), ...pages, ...logos]
}
