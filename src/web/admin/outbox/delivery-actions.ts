import {
  deliveryOf,
  giveUpDelivery,
  retryBackedOff,
  retryDelivery,
} from '../../../actions/outbox/manage-deliveries.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { deliveriesWording } from '../../../i18n/outbox/deliveries.ts'
import { jobKindNames } from '../../../i18n/outbox/job-kinds.ts'
import { readBody } from '../../body.ts'
import type { AdminContext } from '../../env.ts'
import { refusalJson, refusalMessages, refusalStatus } from '../../refusals.ts'
import { respond } from '../../respond.ts'
import { adminPage, adminView } from '../render.ts'
import { queryOf, searchOf } from './deliveries-page.ts'

const idOf = (c: AdminContext): string => c.req.param('id') ?? ''

function backToList(c: AdminContext, done: 'retry' | 'give-up', json: object): Promise<Response> {
  const url = `/admin/deliveries${searchOf(queryOf(c))}&done=${done}`
  return respond(c, {
    json: () => json,
    fragment: () => c.body(null, 200, { 'HX-Redirect': url }),
    page: () => c.redirect(url, 303),
  })
}

export async function retry(c: AdminContext): Promise<Response> {
  await retryDelivery(c.var.app, c.var.admin, idOf(c))
  return backToList(c, 'retry', { status: 'waiting' })
}

export async function retryAll(c: AdminContext): Promise<Response> {
  return backToList(c, 'retry', { count: await retryBackedOff(c.var.app, c.var.admin) })
}

export async function showGiveUp(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  return answerForm(c, '', null)
}

export async function giveUp(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'deliveries.manage')
  const body = await readBody(c)
  try {
    await giveUpDelivery(c.var.app, c.var.admin, idOf(c), body)
  } catch (error) {
    if (!(error instanceof Refusal) || error.problems[0].field !== 'reason') throw error
    return answerForm(c, typeof body.reason === 'string' ? body.reason : '', error)
  }
  return backToList(c, 'give-up', { status: 'given-up' })
}

async function answerForm(c: AdminContext, reason: string, refusal: Refusal | null): Promise<Response> {
  const { app, lang } = c.var
  const t = deliveriesWording[lang]
  const delivery = await deliveryOf(app.db, idOf(c))
  const search = searchOf(queryOf(c))
  const view = {
    t,
    reason,
    name: jobKindNames[lang][delivery.kind],
    error: refusal && refusalMessages(lang, refusal).join(' '),
    action: `/admin/deliveries/${delivery.id}/give-up${search}`,
    listUrl: `/admin/deliveries${search}`,
  }
  return respond(
    c,
    {
      json: () => (refusal ? refusalJson(lang, refusal) : delivery),
      fragment: () => adminView(c, 'outbox/give-up-dialog', view),
      page: () =>
        adminPage(c, {
          title: t.giveUpTitle,
          section: 'deliveries',
          body: adminView(c, 'outbox/give-up-page', view),
        }),
    },
    refusal ? refusalStatus(refusal) : 200,
  )
}
