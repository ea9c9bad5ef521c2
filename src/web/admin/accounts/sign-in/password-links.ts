import { Hono } from 'hono'
import { adminWithLink, setPasswordByLink } from '../../../../actions/accounts/passwords.ts'
import { requestReset } from '../../../../actions/accounts/send-link.ts'
import { readEmail, refuseFields } from '../../../../actions/read-fields.ts'
import { type Body, readInput } from '../../../../domain/input.ts'
import { hour } from '../../../../domain/time.ts'
import { accountFields } from '../../../../i18n/accounts/fields.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { clientAddress } from '../../../client-address.ts'
import { rateLimit } from '../../../rate-limit.ts'
import { wanted } from '../../../respond.ts'
import { type Attempt, formOf, receiveForm, submitForm } from '../../forms.ts'
import type { SessionContext, SessionEnv } from './session.ts'
import { continueSignIn } from './sign-in.ts'
import { linkToken, signedOutPage } from './signed-out-page.ts'

const requestsFromAddress = rateLimit({ limit: 20, windowMs: hour })
const requestsForRecipient = rateLimit({ limit: 3, windowMs: hour })

function forgotPage(c: SessionContext, attempt?: Attempt): Response {
  const { lang } = c.var
  const form = formOf(accountFields[lang], {}, attempt)
  return signedOutPage(c, 'forgot', { title: signInWording[lang].forgotTitle, form }, attempt?.status)
}

async function askForLink(c: SessionContext, body: Body): Promise<Response> {
  const { app, lang } = c.var
  const input = readInput()
  const email = readEmail(input, 'email', body.email)
  refuseFields(input.problems, accountFields)
  requestsFromAddress.take(app, clientAddress(c))
  requestsForRecipient.take(app, email)
  await requestReset(app, email)
  const t = signInWording[lang]
  if (wanted(c) === 'json') return c.json({ message: t.sent })
  return signedOutPage(c, 'message', { title: t.sentTitle, text: t.sent })
}

/** Opening the link does not use it up, because mail scanners open it first. */
function passwordPage(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const t = signInWording[lang]
  const show = async (): Promise<Response> => {
    const { email } = await adminWithLink(app, app.db, linkToken(c))
    const form = formOf(accountFields[lang], {}, attempt)
    return signedOutPage(c, 'password', { title: t.passwordTitle, form, email }, attempt?.status)
  }
  return submitForm(c, {}, show, ({ errors, status }) => {
    const text = errors[0]?.message ?? ''
    return signedOutPage(c, 'message', { title: t.passwordTitle, text, offersNewLink: true }, status)
  })
}

async function choosePassword(c: SessionContext, body: Body): Promise<Response> {
  const admin = await setPasswordByLink(c.var.app, linkToken(c), body)
  return continueSignIn(c, admin, body.code)
}

export const passwordLinkRoutes = new Hono<SessionEnv>()
  .get('/forgot-password', (c) => forgotPage(c))
  .post('/forgot-password', (c) => receiveForm(c, askForLink, forgotPage))
  .get('/password', (c) => passwordPage(c))
  .post('/password', (c) => receiveForm(c, choosePassword, passwordPage))
