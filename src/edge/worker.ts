import { Hono } from 'hono'
import { folderPath, folderPaths } from '../domain/site/paths.ts'
import { noteIfGone } from './cache.ts'
import { compressed } from './compress.ts'
import { askOrigin, type EdgeEnv, isFromApplication } from './origin.ts'
import { isForPlatform } from './platform.ts'
import { publicAddress } from './public-address.ts'
import { servePublic } from './serve-public.ts'
import { unavailable } from './unavailable.ts'

const worker = new Hono<EdgeEnv>()

// Cloudflare passes plain HTTP on unless its Always Use HTTPS is turned on. `wrangler dev` has nothing else.
worker.use(async (c, next) => {
  const { protocol, hostname, pathname, search } = new URL(c.req.url)
  if (protocol === 'https:' || ['localhost', '127.0.0.1', '[::1]'].includes(hostname)) return next()
  return c.redirect(`https://${hostname}${pathname}${search}`, /^(GET|HEAD)$/.test(c.req.method) ? 301 : 308)
})

// Cloudflare serves an asset at its present address by itself. These are the older address, and unknown names.
const assetPaths = folderPaths('assets').map((folder) => `${folder}/:name{[\\w-]+\\.(?:css|js|svg|woff2)}`)

worker.on('GET', assetPaths, async (c, next) => {
  const address = new URL(`${folderPath('assets')}/${c.req.param('name')}`, c.req.url)
  const asset = await c.env.ASSETS.fetch(new Request(address, c.req.raw))
  // Between the container's deployment and the Worker's, only the origin has the newest files.
  if (asset.status === 404) return next()
  const answer = new Response(asset.body, asset)
  answer.headers.set('Cache-Control', 'public, max-age=31536000, immutable')
  answer.headers.set('X-Content-Type-Options', 'nosniff')
  return answer
})

worker.all('*', async (c) => {
  const address = publicAddress(c.req.raw)
  if (address) return servePublic(c, address)

  const answer = await askOrigin(c, c.req.raw)
  await noteIfGone(new URL(c.req.url), answer.status)
  return answer.status >= 500 && !isFromApplication(answer) ? unavailable(c) : compressed(c.req.raw, answer)
})

worker.onError((error, c) => {
  console.error(`The origin gave no answer: ${error.message}`)
  return unavailable(c)
})

export default {
  // From a route, `fetch` goes to the server in the host's DNS record, and not to this Worker again.
  fetch: (request, env, context) =>
    isForPlatform(request, env.SHARED_HOST) ? fetch(request) : worker.fetch(request, env, context),
} satisfies ExportedHandler<EdgeEnv['Bindings']>
