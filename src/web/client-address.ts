import { BlockList, isIP } from 'node:net'
import type { Context } from 'hono'
import ipaddr from 'ipaddr.js'
import { isSameSecret } from '../services/secrets/signing.ts'
import type { Settings } from '../services/settings.ts'
import type { WebEnv } from './env.ts'

const proxyLists = new WeakMap<Settings, BlockList>()

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6')

/** The list takes an IPv4 address and its IPv6 form, `::ffff:10.0.0.5`, for the same. */
function proxiesOf(settings: Settings): BlockList {
  let proxies = proxyLists.get(settings)
  if (proxies) return proxies
  proxies = new BlockList()
  for (const [address = '', bits] of settings.trustedProxies.map((range) => range.split('/'))) {
    if (bits) proxies.addSubnet(address, Number(bits), familyOf(address))
    else proxies.addAddress(address, familyOf(address))
  }
  proxyLists.set(settings, proxies)
  return proxies
}

/** Null for anything but an address. Some proxies add the port, as in `192.0.2.1:4711` or `[2001:db8::1]:4711`. */
function addressIn(text = ''): string | null {
  const address = isIP(text) ? text : text.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')
  return isIP(address) ? address.replace(/%.*/, '') : null
}

/**
 * Each proxy adds its caller at the right end, and a visitor can write anything to the left of that.
 * So an entry is believed only if a trusted proxy wrote it.
 */
function pastProxies(settings: Settings, caller: string, forwardedFor = ''): string {
  const proxies = proxiesOf(settings)
  const hops = forwardedFor.split(',').map((hop) => hop.trim())
  let address = caller
  for (const hop of hops.filter(Boolean).reverse()) {
    const earlier = addressIn(hop)
    if (!earlier || !proxies.check(address, familyOf(address))) break
    address = earlier
  }
  return address
}

/**
 * The address that rate limits count. Only the Worker, which knows the shared secret, and the trusted proxies may
 * name another one. An IPv6 visitor can use any address in a /64, so the whole network counts as one.
 */
export function clientAddress<Env extends WebEnv>(c: Context<Env>): string {
  const { settings } = c.var.app
  const { edgeSecret } = settings
  const isFromEdge = edgeSecret !== null && isSameSecret(c.req.header('X-Edge-Secret') ?? '', edgeSecret)
  const caller = addressIn(c.env?.incoming?.socket.remoteAddress)
  const address =
    (isFromEdge && addressIn(c.req.header('X-Visitor-Address'))) ||
    (caller && pastProxies(settings, caller, c.req.header('X-Forwarded-For')))
  if (!address) return 'unknown'
  const parsed = ipaddr.process(address)
  if (parsed.kind() === 'ipv4') return parsed.toString()
  return `${parsed.toNormalizedString().split(':', 4).join(':')}::/64`
}
