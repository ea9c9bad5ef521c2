import { createClient } from './client.js'
import { ok } from './given.js'

/** A client that sends a token, and neither a cookie nor an `Origin`. */
export function bearing(url, secret) {
  return createClient(url, undefined, null, { Authorization: `Bearer ${secret}` })
}

/** A script with a new token of `owner`, a signed-in client. */
export async function scriptOf({ url }, owner, fields = {}) {
  const token = ok(await owner.post('/admin/tokens', { name: 'Nightly import', ...fields }))
  return Object.assign(bearing(url, token.token), { token })
}
