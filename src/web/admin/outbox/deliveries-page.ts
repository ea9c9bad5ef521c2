import {
  countByKind,
  countDeliveries,
  type Delivery,
  type DeliveryQuery,
  deliveryFilters,
  hasWebhookOff,
  listDeliveries,
} from '../../../db/outbox/deliveries.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { parseId } from '../../../domain/id.ts'
import { destinationNames, destinations, handoffKind } from '../../../domain/leads/destinations.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../../domain/time.ts'
import { formatNumber } from '../../../i18n/format.ts'
import { deliveriesWording } from '../../../i18n/outbox/deliveries.ts'
import { jobKindNames, jobKinds } from '../../../i18n/outbox/job-kinds.ts'
import type { Attributes } from '../../attributes.ts'
import type { AdminContext } from '../../env.ts'
import { pagingOf } from '../../paging.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'

type State = Views['admin/outbox/deliveries']['rows'][number]['state']

const tones: Partial<Record<State, string>> = {
  failed: 'badge-danger',
  running: 'badge-info',
  retrying: 'badge-warning',
  webhookOff: 'badge-warning',
}

export function queryOf(c: AdminContext): DeliveryQuery {
  const status = deliveryFilters.find((each) => each === c.req.query('status')) ?? 'all'
  const kind = jobKinds.find((each) => each === c.req.query('kind'))
  return { status, fileId: parseId(c.req.query('file')), kind }
}

export function filterFields({ status, fileId, kind, upTo }: DeliveryQuery): [string, string][] {
  const fields = Object.entries({ status, file: fileId, kind, upTo })
  return fields
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => [name, String(value)])
}

/** Actions carry the list's filters, so that they lead back to the same view. */
export function searchOf(query: DeliveryQuery): string {
  return `?${new URLSearchParams(filterFields(query))}`
}

function linkTo(query: DeliveryQuery, isCurrent: boolean): Attributes {
  return { href: `/admin/deliveries${searchOf(query)}`, 'aria-current': isCurrent ? 'page' : null }
}

function stateOf(delivery: Delivery, waitsAs: State | undefined, now: Instant): State {
  const { status, attempts, waitsForDownloads, heldBy, dueAt } = delivery
  if (status === 'failed' || status === 'running') return status
  if (waitsForDownloads) return 'downloadsOff'
  if (waitsAs) return waitsAs
  if (attempts === 0 && dueAt > now) return 'planned'
  if (heldBy) return heldBy === 'webhookOff' ? heldBy : 'behind'
  return attempts > 0 ? 'retrying' : 'waiting'
}

function doneText(c: AdminContext): string | undefined {
  const t = deliveriesWording[c.var.lang]
  const { done, count = '' } = c.req.query()
  if (done === 'none') return t.noneChosen
  if (done !== 'retry' && done !== 'give-up') return undefined
  return /^\d{1,9}$/.test(count) ? t.doneMany[done](Number(count)) : t.done[done]
}

export async function showDeliveries(c: AdminContext): Promise<Response> {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'deliveries.manage')
  const [query, { page, pageSize, offset }] = [queryOf(c), pagingOf(c)]
  const items = await listDeliveries(app.db, query, lang, { limit: pageSize, offset })
  const kinds = await countByKind(app.db, { ...query, kind: undefined })
  const shown = kinds.filter(({ kind }) => kind === (query.kind ?? kind))
  const total = shown.reduce((sum, each) => sum + each.count, 0)
  const unset = destinationNames.flatMap((name) => {
    const { webhook } = destinations[name]
    return webhook && !app.settings[webhook.setting] ? { name, kind: handoffKind(name), ...webhook } : []
  })
  const t = deliveriesWording[lang]

  async function body(): Promise<string> {
    const sponsors = new Map((await listSponsors(app.db)).map((each) => [each.id, sponsorName(each, lang)]))
    const rows = items.map((item) => {
      const state = stateOf(item, unset.find(({ kind }) => kind === item.kind)?.waitsAs, app.clock.now())
      const action = (verb: string): string => `/admin/deliveries/${item.id}/${verb}${searchOf(query)}`
      return {
        ...item,
        state,
        tone: tones[state] ?? '',
        name: jobKindNames[lang][item.kind],
        parties: [sponsors.get(item.sponsorId ?? ''), item.leadEmail].flatMap((name) => name || []),
        fileUrl: item.fileId && item.fileTitle && editPath({ id: item.fileId }),
        retryUrl: (state === 'failed' || state === 'retrying' || state === 'webhookOff') && action('retry'),
        giveUpUrl: state !== 'running' && action('give-up'),
      }
    })
    const banners = []
    for (const { name, kind, waitsAs } of unset) {
      const { title, text } = t[waitsAs]
      const count = await countDeliveries(app.db, { status: 'waiting', fileId: null, kind })
      banners.push({ name, title, text: text(count) })
    }
    return adminView(c, 'outbox/deliveries', {
      t,
      rows,
      done: doneText(c),
      hasWebhookOff: await hasWebhookOff(app.db),
      kinds:
        kinds.length > 1 || query.kind
          ? [
              { label: t.everyKind, kind: undefined },
              ...kinds.map(({ kind, count }) => ({
                label: `${jobKindNames[lang][kind]} (${formatNumber(lang, count)})`,
                kind,
              })),
            ].map(({ label, kind }) => ({ label, attrs: linkTo({ ...query, kind }, kind === query.kind) }))
          : [],
      many: {
        retryUrl: `/admin/deliveries/retry${searchOf(query)}`,
        fields: filterFields({ ...query, upTo: Math.max(0, ...shown.map((each) => each.newest)) }),
      },
      banners,
      retryAllUrl:
        rows.some((row) => row.state === 'retrying') && `/admin/deliveries/retry${searchOf(query)}`,
      everyFileUrl: query.fileId && `/admin/deliveries${searchOf({ ...query, fileId: null })}`,
      filters: deliveryFilters.map((status) => ({
        label: t.filters[status],
        attrs: linkTo({ ...query, status }, status === query.status),
      })),
      paging: { page, pageSize, total, url: `/admin/deliveries${searchOf(query)}` },
    })
  }

  const json = { items, total, isCrmConfigured: app.settings.crmWebhook !== null }
  return showPage(c, { title: t.title, section: 'deliveries', json, body })
}
