import { once } from 'node:events'
import type { TokenCredential } from '@azure/identity'
import type { ConnectionAuthentication } from 'tedious'
import { Unavailable } from '../../services/failures.ts'
import type { Identities } from '../../services/managed-identity.ts'
import type { Login } from './address.ts'

export function authentication(
  login: Login,
  identities: Identities,
  timeoutMs: number,
): ConnectionAuthentication {
  if ('password' in login)
    return { type: 'default', options: { userName: login.user, password: login.password } }
  // Outside Azure the credential may wait for minutes. It must fail before the driver does, which would blame the server.
  const credential = withDeadline(identities(login.clientId), timeoutMs * 0.8)
  return { type: 'token-credential', options: { credential } }
}

function withDeadline(credential: TokenCredential, ms: number): TokenCredential {
  const abortSignal = AbortSignal.timeout(Math.round(ms))
  async function tooLate(): Promise<never> {
    if (!abortSignal.aborted) await once(abortSignal, 'abort')
    throw new Error('It did not answer in time.')
  }
  return { getToken: (scopes) => Promise.race([tooLate(), credential.getToken(scopes, { abortSignal })]) }
}

/** Says which side refused the managed identity. The driver's own message for a missing token names no cause. */
export function explainLoginFailure(error: Error, login: Login): Error {
  if ('password' in login) return error
  const [first, cause] = error instanceof AggregateError ? error.errors : [error]
  if (first.code === 'EFEDAUTH') {
    const advice =
      'Check that this host has the identity, and that AZURE_CLIENT_ID names a user-assigned one.'
    const message = `The managed identity gave no token for the database. ${advice} ${cause?.message ?? ''}`
    return new Unavailable(message.trim(), { cause })
  }
  if (first.code === 'ELOGIN' && first.message.startsWith('Login failed')) {
    const advice = 'Check that it has a user there, made with CREATE USER … FROM EXTERNAL PROVIDER.'
    return new Unavailable(`The database refused the managed identity. ${advice} ${first.message}`, {
      cause: first,
    })
  }
  return error
}
