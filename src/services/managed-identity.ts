import type { TokenCredential } from '@azure/identity'

/** Gives the credential of a user-assigned identity, or with `null` that of the system-assigned one. */
export type Identities = (clientId: string | null) => TokenCredential

/** Storage and the database both sign in with this. Azure's library is loaded at the first sign-in. */
export const managedIdentity: Identities = (clientId) => {
  let credential: TokenCredential | undefined
  return {
    async getToken(scopes, options) {
      const { ManagedIdentityCredential } = await import('@azure/identity')
      credential ??= clientId ? new ManagedIdentityCredential({ clientId }) : new ManagedIdentityCredential()
      return credential.getToken(scopes, options)
    },
  }
}
