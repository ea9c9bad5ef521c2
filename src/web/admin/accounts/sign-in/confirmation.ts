import type { confirmationBody } from '../../../../actions/accounts/bodies.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { findWaysIn } from '../../../../actions/accounts/ways-in.ts'
import type { Sent } from '../../../../domain/shape.ts'
import { ssoWording } from '../../../../i18n/accounts/sso.ts'
import { isConfirmed, type SessionContext } from './session.ts'
import { checkPassword } from './throttle.ts'

/** How the signed-in person proves who they are: `done` if they just have, `none` if they have no way to. */
type Way = 'done' | 'password' | 'provider' | 'none'

/** What a form needs to ask for that proof. */
export interface Confirmation {
  way: Way
  href: string
  t: typeof ssoWording.en.confirm
}

async function wayOf(c: SessionContext): Promise<Way> {
  if (isConfirmed(c)) return 'done'
  const { app, admin } = c.var
  const { byPassword, bySso } = await findWaysIn(app, app.db, admin.id)
  if (byPassword) return 'password'
  return bySso ? 'provider' : 'none'
}

/** `next` is the page to come back to from the provider. */
export async function confirmationFor(c: SessionContext, next: string): Promise<Confirmation> {
  const href = `/admin/login/sso?${new URLSearchParams({ confirm: '1', next })}`
  return { way: await wayOf(c), href, t: ssoWording[c.var.lang].confirm }
}

/** Asked before a change to how one signs in, so that an unattended screen is not enough to make it. */
export async function requireConfirmation(
  c: SessionContext,
  { currentPassword }: Sent<typeof confirmationBody>,
): Promise<void> {
  const way = await wayOf(c)
  if (way === 'done') return
  if (way === 'provider') throw accountRefusal(null, 'CONFIRMATION_REQUIRED')
  if (way === 'none') throw accountRefusal(null, 'CANNOT_CONFIRM')
  const isRight =
    typeof currentPassword === 'string' && (await checkPassword(c, c.var.admin.email, currentPassword))
  if (!isRight) throw accountRefusal('currentPassword', 'WRONG_PASSWORD')
}
