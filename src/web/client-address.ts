import { isIP } from 'node:net'
import type { Context } from 'hono'
import ipaddr from 'ipaddr.js'
import { isSameSecret } from '../services/secrets/signing.ts'
import type { WebEnv } from './env.ts'

/**
 * The address that rate limits count. Only the Worker, which knows the shared secret, may name another one.
 * An IPv6 visitor can use any address in a /64, so the whole network counts as one.
 */
export function clientAddress<Env extends WebEnv>(c: Context<Env>): string {
  const { edgeSecret } = c.var.app.settings
  const isFromEdge = edgeSecret !== null && isSameSecret(c.req.header('X-Edge-Secret') ?? '', edgeSecret)
  const address =
    (isFromEdge && c.req.header('X-Visitor-Address')) || c.env?.incoming?.socket.remoteAddress || ''
  if (!isIP(address)) return 'unknown'
  const parsed = ipaddr.process(address)
  if (parsed.kind() === 'ipv4') return parsed.toString()
  return `${parsed.toNormalizedString().split(':', 4).join(':')}::/64`
}
