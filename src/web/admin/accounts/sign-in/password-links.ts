import { Hono } from 'hono'
import type { forgotBody, linkedPasswordBody } from '../../../../actions/accounts/bodies.ts'
import { adminWithLink, setPasswordByLink } from '../../../../actions/accounts/passwords.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { requestReset } from '../../../../actions/accounts/send-link.ts'
import {
  findWaysIn,
  hasWayIn,
  passwordsAreOn,
  refuseIfPasswordsOff,
} from '../../../../actions/accounts/ways-in.ts'
import { readEmail, refuseFields } from '../../../../actions/read-fields.ts'
import { readInput } from '../../../../domain/input.ts'
import type { Sent } from '../../../../domain/shape.ts'
import { hour } from '../../../../domain/time.ts'
import { accountFields } from '../../../../i18n/accounts/fields.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { clientAddress } from '../../../client-address.ts'
import { sharedLimit } from '../../../rate-limit.ts'
import { wanted } from '../../../respond.ts'
import { type Attempt, formOf, receiveForm, submitForm } from '../../forms.ts'
import type { SessionContext, SessionEnv } from './session.ts'
import { continueSignIn } from './sign-in.ts'
import { linkToken, signedOutPage, withLangAndNext } from './signed-out-page.ts'

const requestsFromAddress = sharedLimit('reset-from-address', { limit: 20, windowMs: hour })
const requestsForRecipient = sharedLimit('reset-for-recipient', { limit: 3, windowMs: hour })

function forgotPage(c: SessionContext, attempt?: Attempt): Response {
  const { app, lang } = c.var
  if (!passwordsAreOn(app)) return c.redirect(withLangAndNext(c, '/admin/login'), 303)
  const form = formOf(accountFields[lang], {}, attempt)
  return signedOutPage(c, 'forgot', { title: signInWording[lang].forgotTitle, form }, attempt?.status)
}

async function askForLink(c: SessionContext, body: Sent<typeof forgotBody>): Promise<Response> {
  const { app, lang } = c.var
  refuseIfPasswordsOff(app)
  const input = readInput()
  const email = readEmail(input, 'email', body.email)
  refuseFields(input.problems, accountFields)
  await requestsFromAddress.take(app, clientAddress(c))
  await requestsForRecipient.take(app, email)
  await requestReset(app, email)
  const t = signInWording[lang]
  if (wanted(c) === 'json') return c.json({ message: t.sent })
  return signedOutPage(c, 'message', { title: t.sentTitle, text: t.sent })
}

/** Opening the link does not use it up, because mail scanners open it first. */
function passwordPage(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const t = signInWording[lang]
  const [token, offersPassword] = [linkToken(c), passwordsAreOn(app)]
  const show = async (): Promise<Response> => {
    const { id, email } = await adminWithLink(app, app.db, token)
    const offersSso = app.settings.oidc !== null && !hasWayIn(await findWaysIn(app, app.db, id))
    if (!offersSso && !offersPassword) throw accountRefusal(null, 'LINK_EXPIRED', 'NOT_FOUND')
    const data = {
      title: offersSso ? t.invitationTitle : t.passwordTitle,
      form: formOf(accountFields[lang], {}, attempt),
      email,
      ssoHref: offersSso ? `/admin/login/sso?${new URLSearchParams({ lang, token })}` : null,
      offersPassword,
    }
    return signedOutPage(c, 'password', data, attempt?.status)
  }
  return submitForm(c, {}, show, ({ errors, status }) => {
    const text = errors[0]?.message ?? ''
    const title = offersPassword ? t.passwordTitle : t.invitationTitle
    return signedOutPage(c, 'message', { title, text, offersNewLink: offersPassword }, status)
  })
}

async function choosePassword(c: SessionContext, body: Sent<typeof linkedPasswordBody>): Promise<Response> {
  const admin = await setPasswordByLink(c.var.app, linkToken(c), body)
  return continueSignIn(c, admin, body.code)
}

export const passwordLinkRoutes = new Hono<SessionEnv>()
  .get('/forgot-password', (c) => forgotPage(c))
  .post('/forgot-password', (c) => receiveForm(c, askForLink, forgotPage))
  .get('/password', (c) => passwordPage(c))
  .post('/password', (c) => receiveForm(c, choosePassword, passwordPage))
