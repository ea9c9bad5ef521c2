import { Hono } from 'hono'
import type { endSessionsBody } from '../../../actions/accounts/bodies.ts'
import { unlinkOwnIdentity } from '../../../actions/accounts/identities.ts'
import { changePassword } from '../../../actions/accounts/passwords.ts'
import { accountRefusal } from '../../../actions/accounts/problem.ts'
import { endOtherSessions, endOwnSession, updateProfile } from '../../../actions/accounts/profile.ts'
import { findWaysIn, passwordsAreOn, refuseIfPasswordsOff } from '../../../actions/accounts/ways-in.ts'
import { findIdentity } from '../../../db/accounts/identities.ts'
import { listSessions } from '../../../db/accounts/sessions.ts'
import { hasManagedName } from '../../../db/adoption/people.ts'
import type { Body } from '../../../domain/input.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import type { Sent } from '../../../domain/shape.ts'
import { accountFields } from '../../../i18n/accounts/fields.ts'
import { profileWording } from '../../../i18n/accounts/profile.ts'
import { signInWording } from '../../../i18n/accounts/sign-in.ts'
import { ssoWording } from '../../../i18n/accounts/sso.ts'
import { tokenWording } from '../../../i18n/accounts/tokens.ts'
import { adoptionWording } from '../../../i18n/adoption.ts'
import { formatDate, formatRelative } from '../../../i18n/format.ts'
import { realTime } from '../../../services/real-time.ts'
import { wanted } from '../../respond.ts'
import { type Attempt, type Form, formOf, receiveForm, showForm, succeed } from '../forms.ts'
import { adminView } from '../render.ts'
import { deviceName } from './device.ts'
import { languageOptions, timeZoneOptions } from './options.ts'
import { confirmationFor, requireConfirmation } from './sign-in/confirmation.ts'
import { type SessionContext, type SessionEnv, startSession } from './sign-in/session.ts'
import { signedOutPage } from './sign-in/signed-out-page.ts'
import { beginVisit } from './sign-in/sso-visit.ts'

const profilePath = '/admin/profile'

type FormName = 'details' | 'password' | 'sessions' | 'sso'

async function profileScreen(
  c: SessionContext,
  refused?: { form: FormName; attempt: Attempt },
): Promise<Response> {
  const { app, admin, lang, stored } = c.var
  const t = profileWording[lang]
  const now = realTime()
  const sessions = (await listSessions(app.db, admin.id, now)).map((session) => ({
    ...session,
    device: deviceName(session.userAgent),
    isCurrent: session.id === stored?.id,
  }))
  const form = (name: FormName): Form =>
    formOf(accountFields[lang], admin, refused?.form === name ? refused.attempt : undefined, `${name}-`)
  const ways = await findWaysIn(app, app.db, admin.id)
  const body = adminView(c, 'accounts/profile', {
    t,
    admin,
    nameLock: (await hasManagedName(app.db, admin)) ? adoptionWording[lang].managed : null,
    passwordHint: signInWording[lang].passwordHint,
    forms: {
      details: form('details'),
      password: form('password'),
      sessions: form('sessions'),
      sso: form('sso'),
    },
    confirmation: await confirmationFor(c, profilePath),
    sso: ssoWording[lang],
    tokens: tokenWording[lang],
    ways,
    linkedOn: ways.identity ? formatDate(lang, ways.identity.linkedAt, admin.timeZone) : '',
    offersSso: app.settings.oidc !== null,
    offersPassword: passwordsAreOn(app),
    languageOptions,
    timeZones: timeZoneOptions(admin.timeZone),
    hasTotp: stored?.hasTotp,
    sessions: sessions.map((each) => ({ ...each, lastSeen: formatRelative(lang, each.lastSeenAt, now) })),
  })
  const json = { ...admin, ...(app.settings.oidc && ways), hasTotp: stored?.hasTotp, sessions }
  return showForm(c, { title: t.title, section: 'profile', body, json }, refused?.attempt)
}

async function saveDetails(c: SessionContext, body: Body): Promise<Response> {
  const json = await updateProfile(c.var.app, c.var.admin, body)
  return succeed(c, { json, to: profilePath, notice: profileWording[json.lang].saved })
}

async function savePassword(c: SessionContext, body: Body): Promise<Response> {
  const { app, admin, lang } = c.var
  refuseIfPasswordsOff(app)
  await requireConfirmation(c, body)
  await changePassword(app, admin, body)
  await startSession(c, admin, 'signed-in', profileWording[lang].passwordChanged)
  return succeed(c, { json: admin, to: profilePath })
}

/** Ends the session that the body names, or else all the others. */
async function endSessions(c: SessionContext, body: Sent<typeof endSessionsBody>): Promise<Response> {
  const { app, admin, lang, stored } = c.var
  await requireConfirmation(c, body)
  if (body.id) await endOwnSession(app, admin, body.id)
  else await endOtherSessions(app, admin, orNotFound(stored).id)
  return succeed(c, { json: {}, to: profilePath, notice: profileWording[lang].sessionsEnded })
}

async function link(c: SessionContext, body: Body): Promise<Response> {
  const { app, admin, lang, stored } = c.var
  orNotFound(app.settings.oidc)
  if (await findIdentity(app.db, admin.id)) throw accountRefusal(null, 'SSO_ALREADY_LINKED')
  await requireConfirmation(c, body)
  const url = await beginVisit(c, { kind: 'link', sessionId: orNotFound(stored).id, next: profilePath })
  if (wanted(c) === 'json') return c.json({ url })
  // Not a redirect: `form-action` would stop it, and any further one from the provider to another host.
  c.header('Refresh', `0; url=${url}`)
  const t = ssoWording[lang]
  return signedOutPage(c, 'onward', {
    title: t.title,
    text: t.leaving,
    action: { label: t.goOn, href: url },
    languagesAt: { path: profilePath, query: {} },
  })
}

async function unlink(c: SessionContext, body: Body): Promise<Response> {
  const { app, admin, lang } = c.var
  await requireConfirmation(c, body)
  await unlinkOwnIdentity(app, admin)
  await startSession(c, admin, 'signed-in', ssoWording[lang].done.unlink)
  return succeed(c, { json: admin, to: profilePath })
}

function formHandler(form: FormName, submit: typeof saveDetails): (c: SessionContext) => Promise<Response> {
  return (c) => receiveForm(c, submit, (c, attempt) => profileScreen(c, { form, attempt }))
}

export const profileRoutes = new Hono<SessionEnv>()
  // A script learns whom it acts for, and nothing of how that person signs in.
  .get('/', (c) => (c.var.admin.token ? c.json(c.var.admin) : profileScreen(c)))
  .post('/', formHandler('details', saveDetails))
  .post('/password', formHandler('password', savePassword))
  .post('/end-sessions', formHandler('sessions', endSessions))
  .post('/sso/link', formHandler('sso', link))
  .post('/sso/unlink', formHandler('sso', unlink))
