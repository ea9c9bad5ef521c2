import { Hono } from 'hono'
import { noteIfGone } from './cache.ts'
import { askOrigin, type EdgeEnv, isFromApplication } from './origin.ts'
import { publicAddress } from './public-address.ts'
import { servePublic } from './serve-public.ts'
import { unavailable } from './unavailable.ts'

const worker = new Hono<EdgeEnv>()

worker.get('/assets/:name{.+\\.(?:css|js|svg|woff2)}', async (c, next) => {
  const asset = await c.env.ASSETS.fetch(c.req.raw)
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
  return answer.status >= 500 && !isFromApplication(answer) ? unavailable(c) : answer
})

worker.onError((error, c) => {
  console.error(`The origin gave no answer: ${error.message}`)
  return unavailable(c)
})

export default worker
