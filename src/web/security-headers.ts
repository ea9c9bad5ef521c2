import type { App } from '../actions/app.ts'
import { hasAdminHost } from './hosts.ts'

/** The headers of every answer. If a route sets one of them itself, its value is kept. */
export function securityHeaders({ settings, blobs }: App, area: 'site' | 'admin'): Record<string, string> {
  // A download or an image may redirect to storage, and browsers apply the policy to each redirect.
  const storage = settings.azure ? ` ${new URL(blobs.urlOf('founder-files/any')).origin}` : ''
  const policy = [
    "default-src 'self'",
    `img-src 'self' data:${storage}`,
    `form-action 'self'${storage}`,
    "frame-ancestors 'self'",
    "object-src 'none'",
    "base-uri 'none'",
  ]
  const isHttps = (area === 'admin' ? settings.adminUrl : settings.publicUrl).startsWith('https:')
  // This header binds a whole host and its subdomains for a year, so on a shared host it is the platform's to send.
  const isOwnHost = area === 'admin' || !hasAdminHost(settings)
  return {
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'strict-origin-when-cross-origin',
    ...(isHttps && isOwnHost && { 'Strict-Transport-Security': 'max-age=31536000; includeSubDomains' }),
    ...(isHttps && { 'Cross-Origin-Opener-Policy': 'same-origin' }),
  }
}
