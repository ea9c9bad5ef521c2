import { Hono } from 'hono'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { readPassword } from '../../../../actions/accounts/read-account.ts'
import { readLine, refuseFields } from '../../../../actions/read-fields.ts'
import { hasActiveAdmin } from '../../../../db/accounts/admins.ts'
import { findSealedTotp } from '../../../../db/accounts/second-factors.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { type Body, readInput } from '../../../../domain/input.ts'
import { accountFields } from '../../../../i18n/accounts/fields.ts'
import { accessWording } from '../../../../i18n/accounts/sign-in.ts'
import { canonicalAddress, maxAddressLength } from '../../../../services/mail/address.ts'
import { wanted } from '../../../respond.ts'
import { type Attempt, formOf, receiveForm, succeed } from '../../forms.ts'
import { returnPath } from './return-path.ts'
import { type AccessContext, type AccessEnv, endSession, sessionAt, startSession } from './session.ts'
import { keepingPlace, signedOutPage } from './signed-out-page.ts'
import { checkPassword, requireCode } from './throttle.ts'

async function signInPage(c: AccessContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const isNew = !attempt && !(await hasActiveAdmin(app.db))
  const form = formOf(accountFields[lang], {}, attempt)
  return signedOutPage(c, 'sign-in', { title: accessWording[lang].signIn, form, isNew }, attempt?.status)
}

function codePage(c: AccessContext, attempt?: Attempt): Response {
  const { lang } = c.var
  const form = formOf(accountFields[lang], {}, attempt)
  return signedOutPage(c, 'code', { title: accessWording[lang].codeTitle, form }, attempt?.status)
}

async function letIn(c: AccessContext, admin: Admin): Promise<Response> {
  await startSession(c, admin, 'signed-in')
  c.var.app.log.info({ adminId: admin.id }, 'Signed in')
  return succeed(c, { json: admin, to: returnPath(c.req.query('next')) })
}

/** For someone who has proved the first factor. A script may send its `code` in the same request. */
export async function admit(c: AccessContext, admin: Admin, code: unknown): Promise<Response> {
  const { app } = c.var
  if (!(await findSealedTotp(app.db, admin.id))) return letIn(c, admin)
  if (code !== undefined) {
    await requireCode(app, admin, code)
    return letIn(c, admin)
  }
  await startSession(c, admin, 'awaiting-code')
  if (wanted(c) === 'json') throw accountRefusal('code', 'CODE_REQUIRED', 'UNAUTHENTICATED')
  return c.redirect(keepingPlace(c, '/admin/login/code'), 303)
}

async function signIn(c: AccessContext, body: Body): Promise<Response> {
  const input = readInput()
  const typed = readLine(input, 'email', body.email, maxAddressLength)
  const password = readPassword(input, 'password', body.password)
  refuseFields(input.problems, accountFields)
  // One spelling only, or each variant of an address would have limits of its own.
  const admin = await checkPassword(c, canonicalAddress(typed) ?? '', password)
  if (!admin) throw accountRefusal(null, 'WRONG_CREDENTIALS', 'UNAUTHENTICATED')
  return admit(c, admin, body.code)
}

function startAgain(c: AccessContext): Response {
  if (wanted(c) === 'json') throw accountRefusal(null, 'WRONG_CREDENTIALS', 'UNAUTHENTICATED')
  return c.redirect(keepingPlace(c, '/admin/login'), 303)
}

export const signInRoutes = new Hono<AccessEnv>()
  .get('/login', (c) =>
    sessionAt(c, 'signed-in') ? c.redirect(returnPath(c.req.query('next')), 303) : signInPage(c),
  )
  .post('/login', (c) => receiveForm(c, signIn, signInPage))
  .get('/login/code', (c) => (sessionAt(c, 'awaiting-code') ? codePage(c) : startAgain(c)))
  .post('/login/code', (c) => {
    const waiting = sessionAt(c, 'awaiting-code')
    if (!waiting) return startAgain(c)
    return receiveForm(c, (c, body) => admit(c, waiting.admin, body.code ?? ''), codePage)
  })
  .post('/logout', (c) => {
    const lang = c.var.stored?.admin.lang ?? c.var.lang
    endSession(c)
    return succeed(c, { json: {}, to: lang === c.var.lang ? '/admin/login' : `/admin/login?lang=${lang}` })
  })
