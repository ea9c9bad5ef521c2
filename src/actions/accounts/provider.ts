import { orNotFound } from '../../domain/refusal.ts'
import type { Provider } from '../../services/oidc.ts'
import type { App } from '../app.ts'
import { redirectUri } from './addresses.ts'

const providers = new WeakMap<App, Provider>()

/** The single sign-on provider. Its library is loaded on first use, so other installations never load it. */
export async function providerOf(app: App): Promise<Provider> {
  const settings = orNotFound(app.settings.oidc)
  const { oidcProvider } = await import('../../services/oidc.ts')
  const provider =
    providers.get(app) ?? oidcProvider(settings, redirectUri(app), app.settings.serviceTimeoutMs)
  providers.set(app, provider)
  return provider
}
