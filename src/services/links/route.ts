import { isIPv6 } from 'node:net'
import { isSitePath } from '../../domain/site/paths.ts'
import type { Settings } from '../settings.ts'

const loopbackOf: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' }

type ScanSettings = Pick<Settings, 'host' | 'port' | 'publicUrl' | 'linkScanSitemaps'>

/**
 * Where the scanner may send the request for an address: the hosts of the named sitemaps, and nowhere else.
 * Our own pages are read from this process, because the edge may still hold copies from before an archive.
 * The rest of our host, `/sitemap.xml` included, may be another site's.
 */
export function scanRoute(settings: ScanSettings, url: URL): URL | null {
  if (url.origin === settings.publicUrl && isSitePath(url.pathname)) {
    const host = loopbackOf[settings.host] ?? settings.host
    return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${settings.port}${url.pathname}${url.search}`)
  }
  const isNamed = settings.linkScanSitemaps.some((sitemap) => new URL(sitemap).host === url.host)
  return isNamed && /^https?:$/.test(url.protocol) ? url : null
}
