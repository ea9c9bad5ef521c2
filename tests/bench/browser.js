import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { withCopy } from './installations.js'
import { median } from './measure.js'
import { isQuick } from './options.js'
import { firstFile, withProduct } from './processes.js'
import { report } from './report.js'

async function scriptSize(client, path) {
  const scripts = (await client.page(path)).all('script[src]')
  const bodies = await Promise.all(scripts.map((script) => client.get(script.getAttribute('src'))))
  const blocking = scripts.filter((script) => script.type !== 'module' && !script.hasAttribute('defer'))
  if (blocking.length > 0) throw new Error(`${path} has a blocking script.`)
  return { value: bodies.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0) / 1000, unit: ' KB' }
}

// Lighthouse is large and only the benchmark needs it, so npx fetches it on first use.
async function lighthouse(url) {
  const flags = [
    '--headless',
    '--disable-background-networking',
    '--host-resolver-rules="MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"',
  ]
  if (process.getuid?.() === 0) flags.push('--no-sandbox')
  const args = [
    '--yes',
    'lighthouse@12',
    url,
    '--no-enable-error-reporting',
    '--quiet',
    '--output=json',
    `--chrome-flags=${flags.join(' ')}`,
  ]
  const { stdout } = await promisify(execFile)('npx', args, { maxBuffer: 100_000_000 })
  return JSON.parse(stdout).categories
}

const targets = { performance: 98, accessibility: 100, 'best-practices': 100, seo: 100 }

export const measureBrowser = () => withCopy('small', measureOn)

function measureOn(env) {
  return withProduct(env, async (product) => {
    const { id, slug } = await firstFile(product)
    report(
      'JavaScript, gzipped: edit screen',
      await scriptSize(product.admin, `/admin/founder-files/${id}`),
      { atMost: 30 },
    )
    report(
      'JavaScript, gzipped: public page, none blocking',
      await scriptSize(product.admin, `/founder-files/${slug}`),
      { atMost: 4 },
    )
    for (const [name, prefix] of [
      ['EN', ''],
      ['AR', '/ar'],
    ]) {
      const runs = []
      for (let run = 0; run < (isQuick ? 1 : 3); run++)
        runs.push(await lighthouse(`${product.url}${prefix}/founder-files/${slug}`))
      for (const [id, atLeast] of Object.entries(targets)) {
        const value = Math.round(100 * median(runs.map((categories) => categories[id].score)))
        report(`Lighthouse mobile, ${name}: ${runs[0][id].title}`, { value }, { atLeast })
      }
    }
  })
}
