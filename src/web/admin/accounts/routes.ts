import { Hono } from 'hono'
import { inviteAccount } from '../../../actions/accounts/add-account.ts'
import {
  type AccountAction,
  accountActions,
  accountIn,
  manageAccount,
} from '../../../actions/accounts/manage-account.ts'
import {
  type AccountWithWaysIn,
  hasWayIn,
  linkFor,
  listAccountsWithWaysIn,
} from '../../../actions/accounts/ways-in.ts'
import { isAdopted } from '../../../db/adoption/mapping.ts'
import { type Person, peopleWithAccounts } from '../../../db/adoption/people.ts'
import { roles } from '../../../domain/accounts/admin.ts'
import type { Body } from '../../../domain/input.ts'
import { accountWording } from '../../../i18n/accounts/accounts.ts'
import { accountFields } from '../../../i18n/accounts/fields.ts'
import { adoptionWording } from '../../../i18n/adoption.ts'
import { readBody } from '../../body.ts'
import { confirmFirst } from '../confirm.ts'
import { type Attempt, formOf, receiveForm, showForm, submitForm, succeed } from '../forms.ts'
import { adminView } from '../render.ts'
import { languageOptions, roleOptions } from './options.ts'
import { needs } from './sign-in/guard.ts'
import type { SessionContext, SessionEnv } from './sign-in/session.ts'

const badges = { active: 'badge-success', invited: 'badge-info', deactivated: '' }

function offeredFor(account: AccountWithWaysIn, isOwn: boolean): Exclude<AccountAction, 'role'>[] {
  const { isActive } = account
  const offers = [
    isActive && linkFor(account) && 'send-link',
    isActive && (account.hasPassword || account.identity) && 'end-sessions',
    isActive && account.hasTotp && !isOwn && 'reset-totp',
    account.identity && !isOwn && 'unlink',
    isActive ? 'deactivate' : 'reactivate',
  ] as const
  return offers.filter((action) => typeof action === 'string')
}

function viewOf(
  c: SessionContext,
  account: AccountWithWaysIn,
  people: Map<string, Person>,
): Views['admin/accounts/account']['account'] {
  const t = accountWording[c.var.lang]
  const isOwn = account.id === c.var.admin.id
  const state = !account.isActive ? 'deactivated' : hasWayIn(account) ? 'active' : 'invited'
  const url = `/admin/accounts/${account.id}`
  const actions = offeredFor(account, isOwn).map((action) => {
    const { label, text } = action === 'send-link' && state === 'invited' ? t.inviteAgain : t.actions[action]
    const isDrastic = action === 'deactivate' || action === 'reset-totp' || action === 'unlink'
    const question = isDrastic && confirmFirst({ text, proceed: label })
    return { action, label, text, isDrastic, form: { action: `${url}/${action}`, ...question } }
  })
  const view = { ...account, url, isOwn, state: t.states[state], badge: badges[state], actions, note: null }
  if (people.get(account.id)?.isActive !== false) return view
  const { deactivated, comesBack } = adoptionWording[c.var.lang]
  return {
    ...view,
    state: deactivated,
    note: comesBack,
    actions: actions.filter(({ action }) => action === 'unlink'),
  }
}

function sharedData(
  c: SessionContext,
): Pick<Views['admin/accounts/list'], 't' | 'labels' | 'roles' | 'roleOptions'> {
  const { lang } = c.var
  return { t: accountWording[lang], labels: accountFields[lang], roles, roleOptions: roleOptions(lang) }
}

async function listScreen(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const items = await listAccountsWithWaysIn(app, app.db)
  const people = await peopleWithAccounts(app.db)
  const body = adminView(c, 'accounts/list', {
    ...sharedData(c),
    accounts: items.map((account) => viewOf(c, account, people)),
    adopted: (await isAdopted(app.db)) ? adoptionWording[lang] : null,
    form: formOf(accountFields[lang], { role: 'editor', lang }, attempt),
    languageOptions,
    offersSso: app.settings.oidc !== null,
    usesMailFolder: app.settings.smtpUrl === null,
  })
  const json = { items, total: items.length }
  return showForm(c, { title: accountWording[lang].title, section: 'accounts', body, json }, attempt)
}

async function accountScreen(c: SessionContext, id: string, attempt?: Attempt): Promise<Response> {
  const account = accountIn(await listAccountsWithWaysIn(c.var.app, c.var.app.db), id)
  const form = formOf(accountFields[c.var.lang], account, attempt)
  const view = viewOf(c, account, await peopleWithAccounts(c.var.app.db))
  const body = adminView(c, 'accounts/account', { ...sharedData(c), account: view, form })
  return showForm(c, { title: account.name, section: 'accounts', body, json: account }, attempt)
}

async function invite(c: SessionContext, body: Body): Promise<Response> {
  const json = await inviteAccount(c.var.app, c.var.admin, body)
  const notice = accountWording[c.var.lang].invited(json.email)
  return succeed(c, { json, status: 201, to: '/admin/accounts', notice })
}

export const accountRoutes = new Hono<SessionEnv>()
  .use(needs('accounts.manage'))
  .get('/', (c) => listScreen(c))
  .post('/', (c) => receiveForm(c, invite, listScreen))
  .get('/:id', (c) => accountScreen(c, c.req.param('id')))

for (const action of accountActions) {
  accountRoutes.post(`/:id/${action}`, async (c) => {
    const [id, body] = [c.req.param('id'), await readBody(c)]
    const change = async (): Promise<Response> => {
      const json = await manageAccount(c.var.app, c.var.admin, { id, action, body })
      // A Super Admin who has lowered their own role cannot open this page.
      const to =
        json.id === c.var.admin.id && json.role !== 'super-admin'
          ? '/admin/profile'
          : `/admin/accounts/${json.id}`
      return succeed(c, { json, to, notice: accountWording[c.var.lang].done[action] })
    }
    return submitForm(c, body, change, (attempt) => accountScreen(c, id, attempt))
  })
}
