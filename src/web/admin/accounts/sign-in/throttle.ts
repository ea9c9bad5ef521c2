import { adminWithPassword } from '../../../../actions/accounts/passwords.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { spendCode } from '../../../../actions/accounts/second-factor.ts'
import type { App } from '../../../../actions/app.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { hour, minute } from '../../../../domain/time.ts'
import { clientAddress } from '../../../client-address.ts'
import { type RateLimit, sharedLimit, withinLimits } from '../../../rate-limit.ts'
import type { SessionContext } from './session.ts'

const failuresFromAddress = sharedLimit('password-from-address', { limit: 50, windowMs: 15 * minute })
const failuresAtAccountFromAddress = sharedLimit('password-at-account-from-address', {
  limit: 10,
  windowMs: 15 * minute,
})
// One network address alone cannot reach this limit, so one stranger cannot lock the account's owner out.
const failuresAtAccount = sharedLimit('password-at-account', { limit: 100, windowMs: hour })
const wrongCodes = sharedLimit('code', { limit: 5, windowMs: 15 * minute })

/** Only a wrong guess counts. */
function guess<T>(app: App, limits: [RateLimit, string][], check: () => Promise<T>): Promise<T> {
  return withinLimits(app, limits, check, (result) => !result)
}

/** The limits use the email as typed, so they do not reveal whether it has an account. */
export async function checkPassword(
  c: SessionContext,
  email: string,
  password: string,
): Promise<Admin | null> {
  const { app } = c.var
  const address = clientAddress(c)
  const limits: [RateLimit, string][] = [
    [failuresFromAddress, address],
    [failuresAtAccountFromAddress, `${address} ${email}`],
    [failuresAtAccount, email],
  ]
  const admin = await guess(app, limits, () => adminWithPassword(app, email, password))
  if (!admin) app.log.warn({ address }, 'Wrong password')
  return admin
}

export async function requireCode(app: App, admin: Admin, code: unknown): Promise<void> {
  if (await guess(app, [[wrongCodes, admin.id]], () => spendCode(app, admin, code))) return
  app.log.warn({ adminId: admin.id }, 'Wrong two-step code')
  throw accountRefusal('code', 'WRONG_CODE', 'UNAUTHENTICATED')
}
