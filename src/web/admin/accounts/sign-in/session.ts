import { randomUUID } from 'node:crypto'
import type { Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { createMiddleware } from 'hono/factory'
import { Session, type Store, sessionMiddleware } from 'hono-sessions'
import type { App } from '../../../../actions/app.ts'
import {
  deleteSession,
  findSession,
  insertSession,
  type StoredSession,
  updateSession,
} from '../../../../db/accounts/sessions.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { isDueForRenewal, sessionExpiry, sessionLimits } from '../../../../domain/accounts/session.ts'
import { type Instant, plus } from '../../../../domain/time.ts'
import { realTime } from '../../../../services/real-time.ts'
import { newToken, tokenHash } from '../../../../services/secrets/tokens.ts'
import { clientAddress } from '../../../client-address.ts'
import type { AdminEnv } from '../../../env.ts'
import { bearerOf } from './bearer.ts'

type Stage = 'awaiting-code' | 'signed-in'

interface SessionValues {
  stage: Stage
  /** Shown once, on the page after a redirect. */
  notice: string
  /** The sealed secret of an authenticator that has not yet given a right code. */
  pendingTotp: string
  /** A sponsor's new signing secret, sealed, to be shown once after the redirect. */
  newWebhookSecret: string
  /** A script's new token, in the same way. */
  newToken: string
  /** When the person last proved who they are, in a way that takes the place of the current password. */
  confirmedAt: Instant
}

export interface SessionEnv {
  Bindings: AdminEnv['Bindings']
  /** hono-sessions' object, and the database row behind it. Both are unset when there is no session. */
  Variables: AdminEnv['Variables'] & { session?: Session<SessionValues>; stored?: StoredSession }
}

export type SessionContext = Context<SessionEnv>

/** `Lax`, because a `Strict` cookie is not sent when the single sign-on provider sends the browser back. */
export function cookieOf(
  { settings }: App,
  name = 'ff_session',
): { name: string; options: Parameters<typeof setCookie>[3] } {
  const shared = { httpOnly: true, sameSite: 'Lax' } as const
  return settings.adminUrl.startsWith('https:')
    ? { name: `__Host-${name}`, options: { ...shared, secure: true, path: '/' } }
    : { name, options: { ...shared, path: '/admin' } }
}

function storeOf(app: App, stored: StoredSession): Store {
  return {
    getSessionById: () => ({
      _data: JSON.parse(stored.data),
      _expire: stored.expiresAt,
      _accessed: stored.lastSeenAt,
      _delete: false,
    }),
    // hono-sessions calls this whenever it finds no session, but only `startSession` may add a row.
    createSession: () => {},
    persistSessionData: async (_token, { _data, _expire, _accessed }) => {
      if (!_expire || !_accessed) return
      const changes = { Data: JSON.stringify(_data), ExpiresAt: _expire, LastSeenAt: _accessed }
      // The request's own work is done by now, and must not be reported as failed.
      await updateSession(app.db, stored.id, changes).catch((err) =>
        app.log.warn({ err }, 'Session not renewed'),
      )
    },
    deleteSession: () => deleteSession(app.db, stored.admin.id, stored.id),
  }
}

export const sessions = createMiddleware<SessionEnv>(async (c, next) => {
  const { app } = c.var
  const { name } = cookieOf(app)
  const token = bearerOf(c) ? null : getCookie(c, name)
  // Read here and not in the store, where hono-sessions would take a database outage for a sign-out.
  const stored = token ? await findSession(app.db, tokenHash(token)) : null
  if (!stored) return next()
  c.set('stored', stored)
  const options = {
    store: storeOf(app, stored),
    sessionCookieName: name,
    cookieOptions: cookieOf(app).options,
    autoExtendExpiration: false,
  }
  await sessionMiddleware(options)(c, () => {
    // hono-sessions sets the cookie on every answer, so a slow answer would undo a newer sign-in.
    c.header('Set-Cookie', undefined)
    return next()
  })
})

export function sessionAt(c: SessionContext, stage: Stage): StoredSession | null {
  return (c.var.session?.get('stage') === stage && c.var.stored) || null
}

export function recordActivity(c: SessionContext, stored: StoredSession): void {
  const now = realTime()
  if (!isDueForRenewal(stored.lastSeenAt, now)) return
  c.var.session?.setExpiration(sessionExpiry(stored.createdAt, now))
  c.var.session?.updateAccess()
}

export function markConfirmed(c: SessionContext): void {
  c.var.session?.set('confirmedAt', realTime())
}

export function isConfirmed(c: SessionContext): boolean {
  const confirmedAt = c.var.session?.get('confirmedAt')
  return !!confirmedAt && plus(confirmedAt, sessionLimits.confirmation) > realTime()
}

/** Replaces the request's session, if any, so that an older token never gains the new rights. */
export function startSession(c: SessionContext, admin: Admin, stage: Stage, notice?: string): Promise<void> {
  const isSamePerson = sessionAt(c, 'signed-in')?.admin.id === admin.id
  const confirmedAt = isSamePerson ? c.var.session?.get('confirmedAt') : null
  return replaceSession(c, admin, { stage, notice, confirmedAt })
}

/** For someone who came by a one-time link, and may have nothing yet to confirm a change with. */
export function startConfirmedSession(c: SessionContext, admin: Admin, notice?: string): Promise<void> {
  return replaceSession(c, admin, { stage: 'signed-in', notice, confirmedAt: realTime() })
}

async function replaceSession(
  c: SessionContext,
  admin: Admin,
  { stage, notice, confirmedAt }: { stage: Stage; notice?: string; confirmedAt?: Instant | null },
): Promise<void> {
  const { app } = c.var
  const [token, now] = [newToken(), realTime()]
  const session = new Session<SessionValues>()
  session.set('stage', stage)
  if (confirmedAt) session.set('confirmedAt', confirmedAt)
  if (notice) session.flash('notice', notice)
  await insertSession(app.db, {
    Id: randomUUID(),
    TokenHash: tokenHash(token),
    AdminUserId: admin.id,
    Data: JSON.stringify(session.getCache()._data),
    UserAgent: (c.req.header('User-Agent') ?? '').slice(0, 300),
    Address: clientAddress(c).slice(0, 64),
    CreatedAt: now,
    LastSeenAt: now,
    ExpiresAt: stage === 'signed-in' ? sessionExpiry(now, now) : plus(now, sessionLimits.awaitingCode),
  })
  c.var.session?.deleteSession()
  const { name, options } = cookieOf(app)
  setCookie(c, name, token, options)
}

export function endSession(c: SessionContext): void {
  c.var.session?.deleteSession()
  const { name, options } = cookieOf(c.var.app)
  setCookie(c, name, '', { ...options, maxAge: 0 })
}
