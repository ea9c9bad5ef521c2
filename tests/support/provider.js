import { generateKeyPairSync } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { redirectUri } from '../../src/actions/accounts/addresses.ts'
import { createClient } from './client.js'
import { ok } from './given.js'
import { startLoopback } from './loopback.js'
import { password, withWorld } from './world.js'

const client = { client_id: 'founder-files', client_secret: 'a client secret for tests alone' }
const tenant = '7f3c1a52-0d4e-4b6a-9c18-2e5f8a7b6c90'
const loginForm = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><input name="login" aria-label="Login"><button>Sign in</button></form>`
let signingKey

async function createProvider(issuer, callback, people) {
  const { default: Provider } = await import('oidc-provider')
  signingKey ??= generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
  return new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [callback], token_endpoint_auth_method: 'client_secret_post' }],
    jwks: { keys: [signingKey] },
    cookies: { keys: ['a cookie key for tests alone'] },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    features: { devInteractions: { enabled: false } },
    // As Entra ID does: the claims are in the ID token, and `oid` comes only with the `profile` scope.
    conformIdTokenClaims: false,
    claims: {
      openid: ['sub', 'tid'],
      profile: ['oid', 'preferred_username'],
      email: ['email', 'email_verified'],
    },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({
        sub,
        tid: tenant,
        oid: `oid-${sub}`,
        preferred_username: `${sub}@example.org`,
        ...people[sub],
      }),
    }),
  })
}

/** The provider's sign-in page. Any login is let in, and an empty one cancels. */
async function interact(provider, request, response) {
  if (request.method === 'GET') return response.setHeader('Content-Type', 'text/html').end(loginForm)
  const accountId = new URLSearchParams(await text(request)).get('login')
  if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' })
  const grant = new provider.Grant({ accountId, clientId: client.client_id })
  grant.addOIDCScope('openid profile email')
  const result = { login: { accountId }, consent: { grantId: await grant.save() } }
  return provider.interactionFinished(request, response, result)
}

/**
 * A world with single sign-on against a real `oidc-provider` on loopback. In `world.provider`, `people` overrides
 * the claims of a login, and `outage` takes a handler that answers every request in the provider's place.
 */
export async function withProvider({ env, host = '127.0.0.1', within = withWorld, ...options }, work) {
  const state = { people: {}, outage: null }
  let handle
  const server = await startLoopback((request, response) => (state.outage ?? handle)(request, response))
  const url = server.url.replace('127.0.0.1', host)
  const settings = {
    OIDC_ISSUER: url,
    OIDC_CLIENT_ID: client.client_id,
    OIDC_CLIENT_SECRET: client.client_secret,
  }
  try {
    return await within({ ...options, env: { ...settings, ...env } }, async (world, ...rest) => {
      const provider = await createProvider(url, redirectUri(world.app), state.people)
      const callback = provider.callback()
      handle = (request, response) =>
        request.url.startsWith('/interaction/')
          ? interact(provider, request, response)
          : callback(request, response)
      return work(Object.assign(world, { provider: Object.assign(state, { ...server, url }) }), ...rest)
    })
  } finally {
    await server.close()
  }
}

/** Signs in at the provider's `address`, and gives the address that it sends the browser back to. */
export async function answerOf({ provider }, address, login) {
  const browser = createClient(provider.url)
  const { location: form } = await browser.page(address)
  const { location: resume } = await browser.request('POST', form, { as: 'page', form: { login } })
  return (await browser.page(resume)).location
}

/** Goes to the provider from `path` and back. The answer's `client` holds whatever cookie it was given. */
export async function signInAs(
  world,
  login,
  { path = '/admin/login/sso', client = createClient(world.url) } = {},
) {
  const callback = await answerOf(world, (await client.page(path)).location, login)
  return Object.assign(await client.page(callback), { client })
}

export async function linkFromProfile(world, client, login) {
  const { url } = ok(await client.post('/admin/profile/sso/link', { currentPassword: password }))
  return client.page(await answerOf(world, url, login))
}
