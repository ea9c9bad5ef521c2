import { readFile } from 'node:fs/promises'
import { packagePath } from '../../src/services/package-root.ts'
import { createClient } from './client.js'
import { edgeSecret, startIngress, startWorkerd, workerOptions } from './edge.js'
import { startLoopback } from './loopback.js'
import { signedIn, withWorld } from './world.js'

/** Stands for the zone's DNS: what no route takes, and what our Worker fetches from its own host, is the platform's. */
const zone = `export default {
  fetch(request, { ORIGIN_URL, PLATFORM_URL }) {
    const { origin, pathname, search } = new URL(request.url)
    return fetch((origin === ORIGIN_URL ? ORIGIN_URL : PLATFORM_URL) + pathname + search, request)
  },
}`

/** The routes that `wrangler.toml` offers for a shared host. */
async function offeredRoutes() {
  const config = await readFile(packagePath('wrangler.toml'), 'utf8')
  return [...config.matchAll(/pattern = "www\.example\.com(.*?)"/g)].map(([, path]) => path)
}

/** It answers every path with that path, unless `pages` holds a body or a handler for it. */
async function startPlatform() {
  const pages = {}
  const platform = await startLoopback((request, response) => {
    const page = pages[request.url] ?? `The platform's ${request.url}`
    if (typeof page === 'function') page(request, response)
    else response.writeHead(200, { 'Content-Type': 'text/html' }).end(page)
  })
  return Object.assign(platform, { pages, asked: () => platform.requests.map(({ url }) => url) })
}

/**
 * Runs `work(world, { platform, ingress })` in workerd, with the public pages on a platform's host at
 * `world.url` and the control panel at `world.adminUrl`. `routes` are more paths that lead to our Worker.
 */
export async function withSharedHost({ routes = [] }, work) {
  const [ingress, platform] = await Promise.all([startIngress(), startPlatform()])
  let workerd
  try {
    const ours = await workerOptions({ ORIGIN_URL: ingress.url, SHARED_HOST: '127.0.0.1' })
    const paths = [...(await offeredRoutes()), ...routes]
    workerd = startWorkerd(
      {
        name: 'zone',
        modules: true,
        script: zone,
        compatibilityDate: ours.compatibilityDate,
        bindings: { ORIGIN_URL: ingress.url, PLATFORM_URL: platform.url },
      },
      {
        ...ours,
        name: 'founder-files',
        routes: [...paths.map((path) => `127.0.0.1${path}`), 'localhost/*'],
        outboundService: 'zone',
      },
    )
    const { origin: url, port } = await workerd.ready
    const adminUrl = `http://localhost:${port}`
    const env = {
      PUBLIC_URL: url,
      ADMIN_URL: adminUrl,
      EDGE_SECRET: edgeSecret,
      LINK_SCAN_SITEMAPS: `${url}/sitemap.xml`,
    }
    await withWorld({ env }, (world) => {
      ingress.target = world.url
      for (const [name, client] of Object.entries(world)) {
        if (client?.admin) world[name] = signedIn(adminUrl, client.admin)
      }
      Object.assign(world, { url, adminUrl, visitor: createClient(url) })
      return work(world, { platform, ingress })
    })
  } finally {
    await workerd?.dispose()
    await Promise.all([ingress.close(), platform.close()])
  }
}
