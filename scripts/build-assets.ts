import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import { type BuildOptions, build, type Metafile } from 'esbuild'
import { folderPath } from '../src/domain/site/paths.ts'
import { packagePath } from '../src/services/package-root.ts'
import { gatherIcons } from './gather-icons.ts'

// Cloudflare serves a file without running the Worker only if its path here is its address.
const outdir = packagePath('dist/public', folderPath('assets'))

const bundled = [
  '@fontsource-variable/inter',
  '@fontsource-variable/newsreader',
  '@fontsource/ibm-plex-sans-arabic',
  '@fontsource/noto-naskh-arabic',
  'htmx.org',
  'lucide-static',
]

const options = {
  absWorkingDir: packagePath(),
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  format: 'esm',
  target: ['chrome114', 'firefox125', 'safari17', 'ios17'],
  entryNames: '[name]-[hash]',
  assetNames: '[name]-[hash]',
  loader: { '.woff2': 'file', '.svg': 'file' },
} satisfies BuildOptions

async function buildStyles(area: 'admin' | 'site'): Promise<Metafile> {
  const resolveDir = packagePath('static/css')
  const lines = ['@layer base, components, screens, utilities;']
  for (const folder of ['base', area].filter((name) => existsSync(join(resolveDir, name)))) {
    const names = (await readdir(join(resolveDir, folder))).filter((name) => name.endsWith('.css')).sort()
    lines.push(...names.map((name) => `@import "./${folder}/${name}";`))
  }
  const stdin = { contents: lines.join('\n'), loader: 'css', resolveDir } as const
  return (await build({ ...options, stdin, entryNames: `${area}-[hash]` })).metafile
}

async function buildScripts(): Promise<Metafile> {
  const scripts = ['admin', 'crop', 'import', 'reader', 'site'].map((area) => ({
    out: area,
    in: `src/browser/${area}/main.ts`,
  }))
  const entryPoints = scripts.filter((entry) => existsSync(packagePath(entry.in)))
  return (await build({ ...options, entryPoints })).metafile
}

async function buildFavicon(): Promise<Metafile> {
  return (await build({ ...options, entryPoints: ['static/favicon.svg'], loader: { '.svg': 'copy' } }))
    .metafile
}

async function compress(name: string): Promise<void> {
  const path = join(outdir, name)
  const bytes = await readFile(path)
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes))
  await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }))
}

async function licences(): Promise<string> {
  const texts = bundled.map(
    async (name) => `${name}\n\n${await readFile(packagePath('node_modules', name, 'LICENSE'), 'utf8')}`,
  )
  return (await Promise.all(texts)).join(`\n${'-'.repeat(72)}\n\n`)
}

/** Cloudflare's `_headers` file. The names of these files change with their content. */
function edgeHeaders(): string {
  const headers = ['Cache-Control: public, max-age=31536000, immutable', 'X-Content-Type-Options: nosniff']
  const rule = (type: string): string => [`${folderPath('assets')}/*.${type}`, ...headers].join('\n  ')
  return `${['css', 'js', 'svg', 'woff2'].map(rule).join('\n')}\n`
}

/** Writes the hashed files under `dist/public`, and their names and the icons to `dist/assets.json`. */
export async function buildAssets(): Promise<void> {
  await rm(packagePath('dist/public'), { recursive: true, force: true })
  await mkdir(outdir, { recursive: true })
  const builds = await Promise.all([
    buildStyles('admin'),
    buildStyles('site'),
    buildScripts(),
    buildFavicon(),
  ])
  const names = [
    ...new Set(builds.flatMap(({ outputs }) => Object.keys(outputs).map((path) => basename(path)))),
  ]
  await Promise.all(names.filter((name) => !name.endsWith('.woff2')).map(compress))
  await writeFile(join(outdir, 'licences.txt'), await licences())
  await writeFile(packagePath('dist/public/_headers'), edgeHeaders())
  const files = Object.fromEntries(names.map((name) => [name.replace(/-[A-Z0-9]{8}(?=\.\w+$)/, ''), name]))
  await writeFile(packagePath('dist/assets.json'), JSON.stringify({ files, icons: await gatherIcons() }))
}
