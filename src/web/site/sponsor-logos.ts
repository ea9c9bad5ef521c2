import { buffer } from 'node:stream/consumers'
import { Hono } from 'hono'
import { logoBlobPath } from '../../actions/sponsors/sponsor-logo.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { folderPaths, sponsorLogoPath } from '../../domain/site/paths.ts'
import type { WebEnv } from '../env.ts'

const inFolder = new Hono<WebEnv>().get('/:id/:name', async (c) => {
  const { db, blobs } = c.var.app
  const sponsor = await findSponsor(db, c.req.param('id'))
  const path =
    sponsor?.logoUrl &&
    sponsorLogoPath(sponsor.logoUrl) === sponsorLogoPath(c.req.path) &&
    logoBlobPath(sponsor)
  const logo = path && (await blobs.read(path))
  if (!logo) return c.notFound()
  return c.body(new Uint8Array(await buffer(logo)), 200, {
    'Content-Type': 'image/webp',
    'Cache-Control': 'public, max-age=31536000, immutable',
  })
})

export const sponsorLogoRoutes = new Hono<WebEnv>()

for (const path of folderPaths('sponsor-logos')) sponsorLogoRoutes.route(path, inFolder)
