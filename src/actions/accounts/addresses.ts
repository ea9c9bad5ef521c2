import type { App } from '../app.ts'

/** The full address of a control panel page, for an email, a command or the provider. */
export function panelUrl({ settings }: App, path: string): string {
  return settings.adminUrl + path
}

export function redirectUri(app: App): string {
  return panelUrl(app, '/admin/login/sso/callback')
}
