import {
  deliveryOf,
  giveUpDelivery,
  giveUpMany,
  retryBackedOff,
  retryDelivery,
  retryMany,
  selectionOf,
} from '../../../actions/outbox/manage-deliveries.ts'
import { countByKind, type DeliveryQuery } from '../../../db/outbox/deliveries.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import type { Body } from '../../../domain/input.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { formatNumber } from '../../../i18n/format.ts'
import { deliveriesWording } from '../../../i18n/outbox/deliveries.ts'
import { jobKindNames } from '../../../i18n/outbox/job-kinds.ts'
import { readBody } from '../../body.ts'
import type { AdminContext } from '../../env.ts'
import { refusalJson, refusalMessages, refusalStatus } from '../../refusals.ts'
import { respond } from '../../respond.ts'
import { adminPage, adminView } from '../render.ts'
import { filterFields, queryOf, searchOf } from './deliveries-page.ts'

const idOf = (c: AdminContext): string => c.req.param('id') ?? ''

function backToList(c: AdminContext, outcome: string, json: object, status?: 422): Promise<Response> {
  const url = `/admin/deliveries${searchOf(queryOf(c))}&${outcome}`
  return respond(
    c,
    {
      json: () => json,
      fragment: () => c.body(null, 200, { 'HX-Redirect': url }),
      page: () => c.redirect(url, 303),
    },
    status,
  )
}

function refusalOf(field: string, error: unknown): Refusal {
  if (error instanceof Refusal && error.problems[0].field === field) return error
  throw error
}

/** Someone who has ticked nothing goes back to the list, which says so. */
function nothingTicked(c: AdminContext, error: unknown): Promise<Response> {
  const refusal = refusalOf('ids', error)
  if (refusal.problems[0].code !== 'REQUIRED') throw error
  return backToList(c, 'done=none', refusalJson(c.var.lang, refusal), 422)
}

export async function retry(c: AdminContext): Promise<Response> {
  await retryDelivery(c.var.app, c.var.admin, idOf(c))
  return backToList(c, 'done=retry', { status: 'waiting' })
}

/** With an empty body it means all that are backing off. */
export async function retrySelected(c: AdminContext): Promise<Response> {
  const { app, admin } = c.var
  requirePermission(admin, 'deliveries.manage')
  const body = await readBody(c)
  try {
    const count = await (Object.keys(body).length > 0
      ? retryMany(app, admin, body)
      : retryBackedOff(app, admin))
    return backToList(c, `done=retry&count=${count}`, { count })
  } catch (error) {
    return nothingTicked(c, error)
  }
}

/** What the form that asks for a reason is about. */
interface Question {
  title: string
  text: string
  names: string[]
  fields: [string, string][]
  path: string
  json: object
}

async function aboutOne(c: AdminContext): Promise<Question> {
  const { app, lang } = c.var
  const delivery = await deliveryOf(app.db, idOf(c))
  const { giveUpTitle: title, giveUpText: text } = deliveriesWording[lang]
  const names = [jobKindNames[lang][delivery.kind]]
  return { title, text, names, fields: [], path: `${delivery.id}/give-up`, json: delivery }
}

async function aboutMany(c: AdminContext, selection: DeliveryQuery): Promise<Question> {
  const { app, lang } = c.var
  const t = deliveriesWording[lang]
  const kinds = await countByKind(app.db, selection)
  const count = kinds.reduce((sum, each) => sum + each.count, 0)
  const upTo = Math.max(0, ...kinds.map((each) => each.newest))
  const chosen: Question['fields'] = selection.ids?.map((id) => ['ids', id]) ?? [['all', 'true']]
  return {
    title: t.giveUpManyTitle(count),
    text: t.giveUpManyText,
    names: kinds.map((each) => `${jobKindNames[lang][each.kind]} (${formatNumber(lang, each.count)})`),
    fields: [...filterFields({ ...selection, upTo }), ...chosen],
    path: 'give-up',
    json: { count },
  }
}

export async function showGiveUp(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  return askReason(c, await aboutOne(c))
}

export async function showGiveUpSelected(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  try {
    return await askReason(
      c,
      await aboutMany(c, selectionOf({ ...c.req.query(), ids: c.req.queries('ids') })),
    )
  } catch (error) {
    return nothingTicked(c, error)
  }
}

export async function giveUp(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  const body = await readBody(c)
  try {
    await giveUpDelivery(c.var.app, c.var.admin, idOf(c), body)
  } catch (error) {
    const refusal = refusalOf('reason', error)
    return askReason(c, await aboutOne(c), body, refusal)
  }
  return backToList(c, 'done=give-up', { status: 'given-up' })
}

export async function giveUpSelected(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  const body = await readBody(c)
  try {
    const count = await giveUpMany(c.var.app, c.var.admin, body)
    return backToList(c, `done=give-up&count=${count}`, { count })
  } catch (error) {
    const refusal = refusalOf('reason', error)
    return askReason(c, await aboutMany(c, selectionOf(body)), body, refusal)
  }
}

function askReason(
  c: AdminContext,
  { path, json, ...question }: Question,
  typed?: Body,
  refusal?: Refusal,
): Promise<Response> {
  const { lang } = c.var
  const search = searchOf(queryOf(c))
  const view = {
    ...question,
    t: deliveriesWording[lang],
    reason: typeof typed?.reason === 'string' ? typed.reason : '',
    error: refusal ? refusalMessages(lang, refusal).join(' ') : null,
    action: `/admin/deliveries/${path}${search}`,
    listUrl: `/admin/deliveries${search}`,
  }
  return respond(
    c,
    {
      json: () => (refusal ? refusalJson(lang, refusal) : json),
      fragment: () => adminView(c, 'outbox/give-up-dialog', view),
      page: () =>
        adminPage(c, {
          title: question.title,
          section: 'deliveries',
          body: adminView(c, 'outbox/give-up-page', view),
        }),
    },
    refusal ? refusalStatus(refusal) : 200,
  )
}
