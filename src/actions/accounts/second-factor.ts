import { lockAccounts } from '../../db/accounts/accounts.ts'
import {
  deleteSecondFactor,
  findSealedTotp,
  insertTotp,
  replaceRecoveryCodes,
  spendRecoveryCode,
  spendTotpStep,
} from '../../db/accounts/second-factors.ts'
import { deleteSessionsOf } from '../../db/accounts/sessions.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { seal, unsealStored } from '../../services/secrets/sealing.ts'
import { tokenHash } from '../../services/secrets/tokens.ts'
import { newRecoveryCodes, newTotpSecret, totpStepOf } from '../../services/secrets/totp.ts'
import type { App } from '../app.ts'
import { ownAccount, type Parties } from './audit-account.ts'
import { notifyOfChange } from './notify.ts'
import { accountRefusal } from './problem.ts'

/** An authenticator's key is sealed for one account, and opens for no other. */
export function totpPurpose(adminId: string): string {
  return `totp:${adminId}`
}

export function newSealedSecret(app: App, admin: Admin): { secret: string; sealed: string } {
  const secret = newTotpSecret()
  return { secret, sealed: seal(app.settings.secret, totpPurpose(admin.id), secret) }
}

export function openSecret(app: App, admin: Admin, sealed: string): string | null {
  return unsealStored(app.settings, totpPurpose(admin.id), sealed)
}

/** Apps show "123 456", and recovery codes are printed in groups. */
function normaliseCode(code: unknown): string {
  const typed = typeof code === 'number' ? String(code).padStart(6, '0') : code
  return typeof typed === 'string'
    ? latinDigits(typed)
        .replace(/[^a-z\d]/gi, '')
        .toUpperCase()
    : ''
}

function stepOf(app: App, admin: Admin, sealed: string | null, code: unknown): number | null {
  const secret = sealed && openSecret(app, admin, sealed)
  return secret ? totpStepOf(secret, normaliseCode(code)) : null
}

/** Takes an authenticator's code or a recovery code, each only once. */
export async function spendCode(app: App, admin: Admin, code: unknown): Promise<boolean> {
  const step = stepOf(app, admin, await findSealedTotp(app.db, admin.id), code)
  return step === null
    ? spendRecoveryCode(app.db, admin.id, tokenHash(normaliseCode(code)))
    : spendTotpStep(app.db, admin.id, step)
}

async function issueRecoveryCodes(trx: Db, admin: Admin): Promise<string[]> {
  const codes = newRecoveryCodes()
  await replaceRecoveryCodes(trx, admin.id, codes.map(tokenHash))
  return codes.map((code) => code.toLowerCase().replace(/.{6}(?!$)/g, '$&-'))
}

/** Returns the recovery codes. It ends every session, because those were opened with only a password. */
export async function turnOnTotp(
  app: App,
  admin: Admin,
  sealed: string | null,
  code: unknown,
): Promise<string[]> {
  const codes = await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    if (await findSealedTotp(trx, admin.id)) throw accountRefusal(null, 'TOTP_ALREADY_ON')
    const step = stepOf(app, admin, sealed, code)
    if (!sealed || step === null) throw accountRefusal('code', 'WRONG_CODE')
    await insertTotp(trx, admin.id, sealed, step)
    await deleteSessionsOf(trx, admin.id)
    await notifyOfChange(app, trx, ownAccount(admin), 'two-step-on')
    return issueRecoveryCodes(trx, admin)
  })
  app.log.info({ adminId: admin.id }, 'Two-step sign-in turned on')
  return codes
}

export function renewRecoveryCodes(app: App, admin: Admin): Promise<string[]> {
  return transact(app.db, async (trx) => {
    await lockAccounts(trx)
    if (!(await findSealedTotp(trx, admin.id))) throw accountRefusal(null, 'TOTP_OFF')
    await notifyOfChange(app, trx, ownAccount(admin), 'recovery-codes')
    return issueRecoveryCodes(trx, admin)
  })
}

export async function removeSecondFactor(app: App, trx: Db, parties: Parties): Promise<void> {
  const adminId = parties.account.id
  if (await findSealedTotp(trx, adminId)) await notifyOfChange(app, trx, parties, 'two-step-off')
  await deleteSecondFactor(trx, adminId)
}

/** With `REQUIRE_TOTP`, the admin must then set it up again. That is how one moves to a new phone. */
export async function turnOffTotp(app: App, admin: Admin): Promise<void> {
  await transact(app.db, (trx) => removeSecondFactor(app, trx, ownAccount(admin)))
  app.log.info({ adminId: admin.id }, 'Two-step sign-in turned off')
}
