import { Hono } from 'hono'
import type { signInBody } from '../../../../actions/accounts/bodies.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { readPassword } from '../../../../actions/accounts/read-account.ts'
import { passwordsAreOn, refuseIfPasswordsOff } from '../../../../actions/accounts/ways-in.ts'
import { readLine, refuseFields } from '../../../../actions/read-fields.ts'
import { hasActiveAdmin } from '../../../../db/accounts/admins.ts'
import { findSealedTotp } from '../../../../db/accounts/second-factors.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { readInput } from '../../../../domain/input.ts'
import type { Sent } from '../../../../domain/shape.ts'
import { accountFields } from '../../../../i18n/accounts/fields.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { canonicalAddress, maxAddressLength } from '../../../../services/mail/address.ts'
import { wanted } from '../../../respond.ts'
import { type Attempt, formOf, receiveForm, succeed } from '../../forms.ts'
import { returnPath } from './return-path.ts'
import { endSession, type SessionContext, type SessionEnv, sessionAt, startSession } from './session.ts'
import { signedOutPage, withLangAndNext } from './signed-out-page.ts'
import { checkPassword, requireCode } from './throttle.ts'

async function signInPage(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const isNew = !attempt && !(await hasActiveAdmin(app.db))
  const data = {
    title: signInWording[lang].signIn,
    form: formOf(accountFields[lang], {}, attempt),
    isNew,
    ssoHref: app.settings.oidc && withLangAndNext(c, '/admin/login/sso'),
    offersPassword: passwordsAreOn(app),
  }
  return signedOutPage(c, 'sign-in', data, attempt?.status)
}

function codePage(c: SessionContext, attempt?: Attempt): Response {
  const { lang } = c.var
  const form = formOf(accountFields[lang], {}, attempt)
  return signedOutPage(c, 'code', { title: signInWording[lang].codeTitle, form }, attempt?.status)
}

async function finishSignIn(c: SessionContext, admin: Admin): Promise<Response> {
  await startSession(c, admin, 'signed-in')
  c.var.app.log.info({ adminId: admin.id }, 'Signed in')
  return succeed(c, { json: admin, to: returnPath(c.req.query('next')) })
}

/** After a right password or emailed link, asks for the two-step code if needed. A script may send it at once. */
export async function continueSignIn(c: SessionContext, admin: Admin, code: unknown): Promise<Response> {
  const { app } = c.var
  if (!(await findSealedTotp(app.db, admin.id))) return finishSignIn(c, admin)
  if (code !== undefined) {
    await requireCode(app, admin, code)
    return finishSignIn(c, admin)
  }
  await startSession(c, admin, 'awaiting-code')
  if (wanted(c) === 'json') throw accountRefusal('code', 'CODE_REQUIRED', 'UNAUTHENTICATED')
  return c.redirect(withLangAndNext(c, '/admin/login/code'), 303)
}

async function signIn(c: SessionContext, body: Sent<typeof signInBody>): Promise<Response> {
  refuseIfPasswordsOff(c.var.app)
  const input = readInput()
  const typed = readLine(input, 'email', body.email, maxAddressLength)
  const password = readPassword(input, 'password', body.password)
  refuseFields(input.problems, accountFields)
  // The address is normalised, or each way of typing it would get its own rate limit.
  const admin = await checkPassword(c, canonicalAddress(typed) ?? '', password)
  if (!admin) throw accountRefusal(null, 'WRONG_CREDENTIALS', 'UNAUTHENTICATED')
  return continueSignIn(c, admin, body.code)
}

function startAgain(c: SessionContext): Response {
  if (wanted(c) === 'json') throw accountRefusal(null, 'WRONG_CREDENTIALS', 'UNAUTHENTICATED')
  return c.redirect(withLangAndNext(c, '/admin/login'), 303)
}

export const signInRoutes = new Hono<SessionEnv>()
  .get('/login', (c) =>
    sessionAt(c, 'signed-in') ? c.redirect(returnPath(c.req.query('next')), 303) : signInPage(c),
  )
  .post('/login', (c) => receiveForm(c, signIn, signInPage))
  .get('/login/code', (c) => (sessionAt(c, 'awaiting-code') ? codePage(c) : startAgain(c)))
  .post('/login/code', (c) => {
    const waiting = sessionAt(c, 'awaiting-code')
    if (!waiting) return startAgain(c)
    return receiveForm(c, (c, body) => continueSignIn(c, waiting.admin, body.code ?? ''), codePage)
  })
  .post('/logout', (c) => {
    const lang = c.var.stored?.admin.lang ?? c.var.lang
    endSession(c)
    return succeed(c, { json: {}, to: lang === c.var.lang ? '/admin/login' : `/admin/login?lang=${lang}` })
  })
