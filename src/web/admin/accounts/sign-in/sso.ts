import { Hono } from 'hono'
import {
  adminWithIdentity,
  adminWithInvitation,
  isIdentityOf,
  linkByInvitation,
  linkOwnIdentity,
} from '../../../../actions/accounts/identities.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { findSealedTotp } from '../../../../db/accounts/second-factors.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import type { Identity } from '../../../../domain/accounts/identity.ts'
import { orNotFound } from '../../../../domain/refusal.ts'
import { ssoWording } from '../../../../i18n/accounts/sso.ts'
import { submitForm } from '../../forms.ts'
import { returnPath, signInPath } from './return-path.ts'
import {
  markConfirmed,
  type SessionContext,
  type SessionEnv,
  sessionAt,
  startConfirmedSession,
  startSession,
} from './session.ts'
import { linkToken, signedOutPage } from './signed-out-page.ts'
import { beginVisit, type Errand, identityFrom, takeVisit } from './sso-visit.ts'

/** Browsers drop a cookie of more than 4 KB, and the visit's cookie holds this address. */
const maxNextLength = 2000

/** The page on which an errand began. */
function startOf(errand: Errand): string {
  if (errand.kind === 'sign-in') return signInPath(errand.next)
  if (errand.kind === 'invitation') return `/admin/password?${new URLSearchParams({ token: errand.token })}`
  return errand.next
}

function orExplain(c: SessionContext, errand: Errand, work: () => Promise<Response>): Promise<Response> {
  return submitForm(c, {}, work, ({ errors, status }) => {
    const { lang } = c.var
    const [path = '', query] = startOf(errand).split('?')
    const back = { path, query: { ...Object.fromEntries(new URLSearchParams(query)), lang } }
    const t = ssoWording[lang]
    const action = { label: t.goBack, href: `${path}?${new URLSearchParams(back.query)}` }
    const data = { title: t.failedTitle, text: errors[0]?.message ?? '', action, languagesAt: back }
    return signedOutPage(c, 'onward', data, status)
  })
}

function leave(c: SessionContext): Response | Promise<Response> {
  const { app } = c.var
  const asked = returnPath(c.req.query('next'))
  const next = returnPath(asked.length > maxNextLength ? undefined : asked)
  const [token, stored] = [linkToken(c), sessionAt(c, 'signed-in')]
  let errand: Errand = token ? { kind: 'invitation', token, next } : { kind: 'sign-in', next }
  if (stored && c.req.query('confirm')) {
    errand = { kind: 'confirm', sessionId: stored.id, next }
    c.set('lang', stored.admin.lang)
  }
  return orExplain(c, errand, async () => {
    if (errand.kind === 'invitation') await adminWithInvitation(app, app.db, token)
    return c.redirect(await beginVisit(c, errand), 303)
  })
}

/** The provider takes the place of the password. Whoever has two-step sign-in is still asked for a code. */
async function signIn(c: SessionContext, admin: Admin, { kind, next }: Errand): Promise<Response> {
  const { app, lang } = c.var
  if (await findSealedTotp(app.db, admin.id)) {
    await startSession(c, admin, 'awaiting-code')
    return c.redirect(`/admin/login/code?${new URLSearchParams({ lang, next })}`, 303)
  }
  // An ordinary sign-in confirms nothing, because the provider may have asked for nothing.
  await (kind === 'invitation' ? startConfirmedSession(c, admin) : startSession(c, admin, 'signed-in'))
  app.log.info({ adminId: admin.id }, 'Signed in by single sign-on')
  return c.redirect(next, 303)
}

async function finishErrand(c: SessionContext, errand: Errand, identity: Identity): Promise<Response> {
  const { app, lang, session } = c.var
  if (errand.kind === 'sign-in') return signIn(c, await adminWithIdentity(app, identity), errand)
  if (errand.kind === 'invitation')
    return signIn(c, await linkByInvitation(app, errand.token, identity), errand)

  const stored = sessionAt(c, 'signed-in')
  if (stored?.id !== errand.sessionId) throw accountRefusal(null, 'SSO_EXPIRED', 'UNAUTHENTICATED')
  if (errand.kind === 'link') await linkOwnIdentity(app, stored.admin, identity)
  else if (await isIdentityOf(app, stored.admin, identity)) markConfirmed(c)
  else throw accountRefusal(null, 'SSO_OTHER_PERSON', 'FORBIDDEN')
  session?.flash('notice', ssoWording[lang].done[errand.kind])
  return c.redirect(errand.next, 303)
}

function comeBack(c: SessionContext): Promise<Response> {
  const visit = takeVisit(c)
  if (visit) c.set('lang', visit.lang)
  return orExplain(c, visit?.errand ?? { kind: 'sign-in', next: '/admin' }, async () => {
    if (!visit) throw accountRefusal(null, 'SSO_EXPIRED', 'UNAUTHENTICATED')
    return finishErrand(c, visit.errand, await identityFrom(c, visit))
  })
}

/** Pages reach these by links, not forms: the policy's `form-action` would stop a form's redirect to the provider. */
export const ssoRoutes = new Hono<SessionEnv>()
  .use((c, next) => {
    orNotFound(c.var.app.settings.oidc)
    return next()
  })
  .get('/', leave)
  .get('/callback', comeBack)
