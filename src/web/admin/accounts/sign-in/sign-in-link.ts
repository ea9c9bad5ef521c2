import { Hono } from 'hono'
import { adminWithSignInLink, spendSignInLink } from '../../../../actions/accounts/sign-in-link.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { submitForm, succeed } from '../../forms.ts'
import { type SessionContext, type SessionEnv, startConfirmedSession } from './session.ts'
import { linkToken, signedOutPage } from './signed-out-page.ts'

/** Opening the link does not use it up, because a chat or a terminal may open it for a preview. */
async function linkPage(c: SessionContext): Promise<Response> {
  const { app, lang } = c.var
  const { email } = await adminWithSignInLink(app, app.db, linkToken(c))
  return signedOutPage(c, 'sign-in-link', { title: signInWording[lang].signIn, email })
}

async function signIn(c: SessionContext): Promise<Response> {
  const { app } = c.var
  const admin = await spendSignInLink(app, linkToken(c))
  await startConfirmedSession(c, admin)
  app.log.warn({ adminId: admin.id }, 'Signed in by an operator’s link')
  return succeed(c, { json: admin, to: '/admin/profile' })
}

function orExplain(c: SessionContext, work: typeof signIn): Promise<Response> {
  const title = signInWording[c.var.lang].signIn
  return submitForm(
    c,
    {},
    () => work(c),
    ({ errors, status }) => signedOutPage(c, 'message', { title, text: errors[0]?.message ?? '' }, status),
  )
}

/** For the link that the `sign-in-link` command prints. */
export const signInLinkRoutes = new Hono<SessionEnv>()
  .get('/', (c) => orExplain(c, linkPage))
  .post('/', (c) => orExplain(c, signIn))
