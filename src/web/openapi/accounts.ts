import * as v from 'valibot'
import {
  codeBody,
  confirmationBody,
  endSessionsBody,
  newPasswordBody,
} from '../../actions/accounts/bodies.ts'
import type { AccountAction } from '../../actions/accounts/manage-account.ts'
import { accountBody, profileBody, roleBody } from '../../actions/accounts/read-account.ts'
import type { AccountWithWaysIn, WaysIn } from '../../actions/accounts/ways-in.ts'
import type { SessionSummary } from '../../db/accounts/sessions.ts'
import { type Admin, roles } from '../../domain/accounts/admin.ts'
import { about } from '../../domain/shape.ts'
import type { Operation, Subject } from './operation.ts'
import { flag, id, integer, lang, listOf, named, nothing, objectOf, text, time } from './schemas.ts'

export const role = named('Role', v.picklist(roles))

export const admin = named(
  'Admin',
  objectOf<Omit<Admin, 'token'>>()({
    id,
    email: text,
    name: text,
    role,
    isActive: flag,
    lang,
    timeZone: text,
  }),
)

const waysIn = objectOf<WaysIn>()({
  byPassword: flag,
  bySso: flag,
  identity: about(v.nullable(v.object({ label: text, linkedAt: time })), 'The linked staff account.'),
})

const account = named(
  'Account',
  objectOf<Omit<AccountWithWaysIn, 'token'>>()({
    ...admin.entries,
    ...waysIn.entries,
    hasPassword: flag,
    hasTotp: flag,
  }),
)

function change(action: AccountAction, summary: string): Operation {
  return {
    route: `POST /admin/accounts/{id}/${action}`,
    summary,
    needsSession: true,
    answers: { 200: account },
  }
}

export const accounts: Subject = {
  name: 'Accounts',
  description:
    'Other people’s accounts. Beside Articles, a change to what Articles manages is a 422 with `MANAGED_IN_ARTICLES`.',
  role: 'super-admin',
  operations: {
    listAccounts: {
      route: 'GET /admin/accounts',
      summary: 'List accounts',
      answers: { 200: listOf(account, {}) },
    },
    inviteAccount: {
      route: 'POST /admin/accounts',
      summary: 'Invite someone',
      details: 'The default language and time zone are yours.',
      needsSession: true,
      body: v.partial(v.object(accountBody), ['lang', 'timeZone']),
      answers: { 201: admin },
      refusals: {
        422: 'The first error’s code. Beside Articles it may be `NOT_IN_ARTICLES`, `INACTIVE_IN_ARTICLES` or `SHARED_IN_ARTICLES` (several people have that address).',
      },
    },
    getAccount: { route: 'GET /admin/accounts/{id}', summary: 'Read an account', answers: { 200: account } },
    changeRole: { ...change('role', 'Change an account’s role'), body: v.object(roleBody) },
    deactivateAccount: change('deactivate', 'Deactivate an account'),
    reactivateAccount: change('reactivate', 'Reactivate an account'),
    sendAccountLink: change('send-link', 'Email a link to choose a password'),
    resetTwoStep: change('reset-totp', 'Turn off an account’s two-step sign-in'),
    unlinkAccount: change('unlink', 'Unlink an account from single sign-on'),
    endAccountSessions: change('end-sessions', 'End an account’s sessions'),
  },
}

const session = objectOf<SessionSummary>()({
  id,
  userAgent: text,
  address: text,
  createdAt: time,
  lastSeenAt: time,
})

const ownProfile = v.object({
  ...admin.entries,
  ...v.partial(waysIn).entries,
  hasTotp: v.optional(flag),
  sessions: v.optional(v.array(v.object({ ...session.entries, device: v.nullable(text), isCurrent: flag }))),
  token: about(
    v.optional(v.object({ id, name: text })),
    'The token that asked. It is told nothing of how you sign in.',
  ),
})

const twoStep = v.variant('hasTotp', [
  v.object({ hasTotp: v.literal(true), codesLeft: integer }),
  v.object({ hasTotp: v.literal(false), secret: text, uri: text, qrCode: about(text, 'A `data:` URL.') }),
])

const confirmed = { needsSession: true, body: v.object(confirmationBody) }
const recoveryCodes = { 200: v.object({ recoveryCodes: v.array(text) }) }

export const profile: Subject = {
  name: 'Profile',
  description: 'Your own account.',
  role: 'editor',
  operations: {
    getProfile: { route: 'GET /admin/profile', summary: 'Read your account', answers: { 200: ownProfile } },
    saveProfile: {
      route: 'POST /admin/profile',
      summary: 'Change your name, language or time zone',
      needsSession: true,
      body: v.partial(v.object(profileBody)),
      answers: { 200: admin },
    },
    changePassword: {
      route: 'POST /admin/profile/password',
      summary: 'Change your password',
      needsSession: true,
      body: v.object({ ...confirmationBody, ...newPasswordBody }),
      answers: { 200: admin },
    },
    endSessions: {
      route: 'POST /admin/profile/end-sessions',
      summary: 'End your other sessions',
      needsSession: true,
      body: v.object(endSessionsBody),
      answers: { 200: nothing },
    },
    linkSso: {
      ...confirmed,
      route: 'POST /admin/profile/sso/link',
      summary: 'Start to link your staff account',
      answers: { 200: v.object({ url: about(text, 'The provider’s page, to open in a browser.') }) },
      refusals: { 404: '`NOT_FOUND`: single sign-on is not set up.' },
    },
    unlinkSso: {
      ...confirmed,
      route: 'POST /admin/profile/sso/unlink',
      summary: 'Unlink your staff account',
      answers: { 200: admin },
    },
    getTwoStep: {
      route: 'GET /admin/profile/two-step',
      summary: 'Read the state of two-step sign-in, or a key to turn it on',
      needsSession: true,
      answers: { 200: twoStep },
    },
    turnOnTwoStep: {
      route: 'POST /admin/profile/two-step',
      summary: 'Turn on two-step sign-in',
      needsSession: true,
      body: v.object({ ...confirmationBody, ...codeBody }),
      answers: recoveryCodes,
    },
    renewRecoveryCodes: {
      ...confirmed,
      route: 'POST /admin/profile/two-step/recovery-codes',
      summary: 'Replace your recovery codes',
      answers: recoveryCodes,
    },
    turnOffTwoStep: {
      ...confirmed,
      route: 'POST /admin/profile/two-step/off',
      summary: 'Turn off two-step sign-in',
      answers: { 200: v.object({ hasTotp: v.literal(false) }) },
    },
  },
}
