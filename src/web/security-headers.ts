import type { App } from '../actions/app.ts'

/** The headers of every answer. If a route sets one of them itself, its value is kept. */
export function securityHeaders({ settings, blobs }: App): Record<string, string> {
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
  return {
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'strict-origin-when-cross-origin',
    ...(settings.publicUrl.startsWith('https:') && {
      'Strict-Transport-Security': 'max-age=31536000; includeSubDomains',
      'Cross-Origin-Opener-Policy': 'same-origin',
    }),
  }
}
