import { hasActiveAdmin } from '../../db/accounts/admins.ts'
import { day } from '../../domain/time.ts'
import { isSameSecret, sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'
import { panelUrl } from './addresses.ts'

function tokenUntil(app: App, expiry: number): string {
  return `${expiry}.${sign(app.settings.secret, 'set-up', String(expiry))}`
}

/** The link that creates the first Super Admin. It works for a day, and only while no active account exists. */
export async function setupLink(app: App): Promise<string | null> {
  if (await hasActiveAdmin(app.db)) return null
  return panelUrl(app, `/admin/setup?token=${tokenUntil(app, Date.now() + day)}`)
}

export function isSetupToken(app: App, token: string): boolean {
  const expiry = Number.parseInt(token, 10)
  return expiry > Date.now() && isSameSecret(token, tokenUntil(app, expiry))
}
