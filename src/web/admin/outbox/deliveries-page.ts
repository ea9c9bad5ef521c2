import {
  countDeliveries,
  type Delivery,
  type DeliveryQuery,
  deliveryFilters,
  listDeliveries,
} from '../../../db/outbox/deliveries.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { parseId } from '../../../domain/id.ts'
import { destinationNames, destinations, handoffKind } from '../../../domain/leads/destinations.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { deliveriesWording } from '../../../i18n/outbox/deliveries.ts'
import { jobKindNames } from '../../../i18n/outbox/job-kinds.ts'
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
}

export function queryOf(c: AdminContext): DeliveryQuery {
  const status = deliveryFilters.find((each) => each === c.req.query('status')) ?? 'all'
  return { status, fileId: parseId(c.req.query('file')) }
}

/** Actions carry the list's filters, so that they lead back to the same view. */
export function searchOf({ status, fileId }: DeliveryQuery): string {
  return `?status=${status}${fileId ? `&file=${fileId}` : ''}`
}

function stateOf({ status, attempts, waitsForDownloads }: Delivery, waitsAs: State | undefined): State {
  if (status === 'failed' || status === 'running') return status
  if (waitsForDownloads) return 'downloadsOff'
  return waitsAs ?? (attempts > 0 ? 'retrying' : 'waiting')
}

export async function showDeliveries(c: AdminContext): Promise<Response> {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'deliveries.manage')
  const [query, { page, pageSize, offset }] = [queryOf(c), pagingOf(c)]
  const items = await listDeliveries(app.db, query, lang, { limit: pageSize, offset })
  const total = await countDeliveries(app.db, query)
  const unset = destinationNames.flatMap((name) => {
    const { webhook } = destinations[name]
    return webhook && !app.settings[webhook.setting] ? { name, kind: handoffKind(name), ...webhook } : []
  })
  const t = deliveriesWording[lang]

  async function body(): Promise<string> {
    const sponsors = new Map((await listSponsors(app.db)).map((each) => [each.id, sponsorName(each, lang)]))
    const rows = items.map((item) => {
      const state = stateOf(item, unset.find(({ kind }) => kind === item.kind)?.waitsAs)
      const action = (verb: string): string => `/admin/deliveries/${item.id}/${verb}${searchOf(query)}`
      return {
        ...item,
        state,
        tone: tones[state] ?? '',
        name: jobKindNames[lang][item.kind],
        parties: [sponsors.get(item.sponsorId ?? ''), item.leadEmail].flatMap((name) => name || []),
        fileUrl: item.fileId && item.fileTitle && editPath({ id: item.fileId }),
        retryUrl: (state === 'failed' || state === 'retrying') && action('retry'),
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
      done: new Map(Object.entries(t.done)).get(c.req.query('done') ?? ''),
      banners,
      retryAllUrl:
        rows.some((row) => row.state === 'retrying') && `/admin/deliveries/retry${searchOf(query)}`,
      everyFileUrl: query.fileId && `/admin/deliveries${searchOf({ ...query, fileId: null })}`,
      filters: deliveryFilters.map((status) => ({
        label: t.filters[status],
        attrs: {
          href: `/admin/deliveries${searchOf({ ...query, status })}`,
          'aria-current': status === query.status ? 'page' : null,
        },
      })),
      paging: { page, pageSize, total, url: `/admin/deliveries${searchOf(query)}` },
    })
  }

  const json = { items, total, isCrmConfigured: app.settings.crmWebhook !== null }
  return showPage(c, { title: t.title, section: 'deliveries', json, body })
}
