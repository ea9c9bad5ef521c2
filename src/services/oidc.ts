import * as client from 'openid-client'
import { type Identity, identityOf } from '../domain/accounts/identity.ts'
import { Unavailable } from './failures.ts'
import type { OidcSettings } from './settings.ts'

/** The secrets of one visit to the provider, kept until the browser comes back. */
export interface Challenge {
  state: string
  nonce: string
  verifier: string
  /** In seconds: how long ago the person may last have proved to the provider who they are. */
  maxAge?: number
}

export type Answer =
  | { identity: Identity }
  /** `declined`: by the person or the provider's rules. `spent`: the code is used or old. */
  | { failure: 'declined' | 'spent' | 'faulty'; reason: string }

/** Each method throws `Unavailable` when the provider cannot be reached. */
export interface Provider {
  verify(): Promise<void>
  begin(asked: { signsInAgain: boolean; maxAge?: number }): Promise<{ url: string; challenge: Challenge }>
  /** Takes the query that the browser came back with. */
  finish(query: string, challenge: Challenge): Promise<Answer>
}

/** openid-client's own messages are general. The detail is in the error's fields and causes. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return ''
  const { error: code, error_description: description } = error as Partial<client.ResponseBodyError>
  return [error.message, code, description, reasonOf(error.cause)].filter(Boolean).join(': ')
}

const fetchOrUnavailable: client.CustomFetch = async (url, options) => {
  const response = await fetch(url, options as RequestInit).catch((cause) => {
    throw new Unavailable(reasonOf(cause))
  })
  if (response.status < 500 && response.status !== 429) return response
  await response.body?.cancel()
  throw new Unavailable(`The provider answered ${response.status}`)
}

function outageIn(error: unknown): Unavailable | null {
  if (error instanceof Unavailable) return error
  return error instanceof Error ? outageIn(error.cause) : null
}

function failureOf(error: unknown): Answer {
  const outage = outageIn(error)
  if (outage) throw outage
  const reason = reasonOf(error)
  if (error instanceof client.AuthorizationResponseError && error.error === 'access_denied')
    return { failure: 'declined', reason }
  const isSpent = error instanceof client.ResponseBodyError && error.error === 'invalid_grant'
  return { failure: isSpent ? 'spent' : 'faulty', reason }
}

/** Makes no request until it is used. */
export function oidcProvider(settings: OidcSettings, redirectUri: string, timeoutMs: number): Provider {
  const issuer = new URL(settings.issuer)
  let known: client.Configuration | undefined
  let discovering: Promise<client.Configuration> | undefined

  async function readConfiguration(): Promise<client.Configuration> {
    const execute = [client.enableNonRepudiationChecks]
    if (issuer.protocol === 'http:') execute.push(client.allowInsecureRequests)
    const options = {
      execute,
      timeout: Math.ceil(timeoutMs / 1000),
      [client.customFetch]: fetchOrUnavailable,
    }
    try {
      known = await client.discovery(issuer, settings.clientId, settings.clientSecret, undefined, options)
      return known
    } catch (error) {
      throw new Unavailable(`OIDC_ISSUER could not be read: ${reasonOf(outageIn(error) ?? error)}`)
    } finally {
      discovering = undefined
    }
  }

  function discover(): Promise<client.Configuration> {
    discovering ??= readConfiguration()
    return discovering
  }

  return {
    async verify() {
      await discover()
    },

    async begin({ signsInAgain, maxAge }) {
      // Asked each time, so that nobody is sent to a provider that is down.
      const configuration = await discover()
      const [state, nonce] = [client.randomState(), client.randomNonce()]
      const verifier = client.randomPKCECodeVerifier()
      const url = client.buildAuthorizationUrl(configuration, {
        redirect_uri: redirectUri,
        // Entra ID gives `oid` only with `profile`.
        scope: 'openid profile email',
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        ...(signsInAgain && { prompt: 'login' }),
        ...(maxAge !== undefined && { max_age: String(maxAge) }),
      })
      return { url: url.href, challenge: { state, nonce, verifier, maxAge } }
    },

    async finish(query, { state, nonce, verifier, maxAge }) {
      const configuration = known ?? (await discover())
      // Not the request's own address, which a proxy may have changed.
      const address = new URL(redirectUri + query)
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier, maxAge }
      try {
        const claims = (await client.authorizationCodeGrant(configuration, address, checks)).claims()
        return claims ? { identity: identityOf(claims) } : { failure: 'faulty', reason: 'No ID token' }
      } catch (error) {
        return failureOf(error)
      }
    },
  }
}
