import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { Hono } from 'hono'
import { getMimeType } from 'hono/utils/mime'
import { folderPath, folderPaths } from '../domain/site/paths.ts'
import { packagePath } from '../services/package-root.ts'
import { bestEncoding, type Encoding } from './encoding.ts'

interface Manifest {
  files: Record<string, string>
  icons: Record<string, string>
}

let loaded: Manifest | undefined

function manifest(): Manifest {
  loaded ??= JSON.parse(readFileSync(packagePath('dist/assets.json'), 'utf8')) as Manifest
  return loaded
}

function built(kind: keyof Manifest, name: string): string {
  const entry = manifest()[kind][name]
  if (entry === undefined) throw new Error(`"${name}" is not among the built ${kind}. Run "npm run build".`)
  return entry
}

/** The hashed address of `admin.css`, `site.js`, `favicon.svg` or a font. */
export function assetUrl(name: string): string {
  return `${folderPath('assets')}/${built('files', name)}`
}

const pointsAlongTheText = /left|right|^log-|^undo|^redo|^send|^external-link/

/** A decorative Lucide icon, inline. One that points along the text is mirrored in Arabic. */
export function icon(name: string): string {
  const classes = pointsAlongTheText.test(name) ? 'icon icon-mirrored' : 'icon'
  return `<svg class="${classes}" width="16" height="16" viewBox="0 0 24 24" aria-hidden="true">${built('icons', name)}</svg>`
}

const suffixes: Record<Encoding, string> = { br: '.br', gzip: '.gz', identity: '' }

function readAsset(name: string): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(packagePath('dist/public', folderPath('assets'), name))
}

const inFolder = new Hono()
  .get('/licences.txt', async (c) =>
    c.body(await readAsset('licences.txt'), 200, { 'Content-Type': 'text/plain; charset=utf-8' }),
  )
  .get('/:name', async (c) => {
    const name = c.req.param('name')
    if (!Object.values(manifest().files).includes(name)) return c.notFound()
    const encoding = name.endsWith('.woff2') ? 'identity' : bestEncoding(c.req.header('Accept-Encoding'))
    return c.body(await readAsset(name + suffixes[encoding]), 200, {
      'Content-Type': getMimeType(name) ?? 'application/octet-stream',
      'Cache-Control': 'public, max-age=31536000, immutable',
      Vary: 'Accept-Encoding',
      ...(encoding !== 'identity' && { 'Content-Encoding': encoding }),
    })
  })

export const assetRoutes = new Hono().get('/favicon.ico', (c) => c.redirect(assetUrl('favicon.svg')))

for (const path of folderPaths('assets')) assetRoutes.route(path, inFolder)
