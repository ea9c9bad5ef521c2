import { Hono } from 'hono'
import { oneOf, refuseFields } from '../../../actions/read-fields.ts'
import { adminLogPage, adminLogPageSize } from '../../../db/audit/admin-log.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import {
  type AdminLogRecord,
  type SubjectKind,
  subjectKinds,
  subjectPermissions,
  subjectsFor,
} from '../../../domain/audit/admin-log.ts'
import { parseId } from '../../../domain/id.ts'
import { readInput } from '../../../domain/input.ts'
import { type Lang, perLang } from '../../../domain/lang.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { tokenWording } from '../../../i18n/accounts/tokens.ts'
import { auditWording } from '../../../i18n/audit/audit.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import { pageParam } from '../history/history-tab.ts'
import { isolated } from '../markup.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'
import { lineOf } from './lines.ts'

type Entry = Views['admin/audit/audit']['entries'][number]

const icons: Record<SubjectKind, string> = {
  sponsor: 'handshake',
  category: 'tags',
  topic: 'tags',
  leads: 'download',
  account: 'users',
  token: 'key-round',
  site: 'palette',
}

function auditUrl(subject: SubjectKind | null, id: string | null = null): string {
  const query = String(new URLSearchParams({ ...(subject && { subject }), ...(id && { id }) }))
  return `/admin/audit${query && `?${query}`}`
}

function subjectParam(c: AdminContext): SubjectKind | null {
  const typed = c.req.query('subject')
  if (!typed) return null
  const input = readInput()
  const subject = oneOf(subjectKinds).read(input, 'subject', typed)
  refuseFields(
    input.problems,
    perLang((lang) => ({ subject: auditWording[lang].filterLabel })),
  )
  requirePermission(c.var.admin, subjectPermissions[subject])
  return subject
}

function actorOf(lang: Lang, { actorName, tokenName, eventType }: AdminLogRecord): string {
  const t = auditWording[lang]
  const through = tokenName ? ` ${tokenWording[lang].through(isolated(tokenName))}` : ''
  if (actorName !== null) return t.by(`<b>${isolated(actorName)}</b>`) + through
  return eventType === 'portal-exported' || eventType === 'statement-exported' ? t.bySponsor : t.byCommand
}

/** The fields of one save stand under one heading, in the order in which they were written. */
function entriesOf(lang: Lang, records: AdminLogRecord[]): Entry[] {
  const entries: Entry[] = []
  const saveOf = (record?: AdminLogRecord): string =>
    [record?.occurredAt, record?.actorId, record?.tokenName, record?.subject, record?.subjectId].join()
  for (const [at, record] of records.entries()) {
    const { subject, subjectId, subjectName: name, occurredAt } = record
    if (saveOf(record) !== saveOf(records[at - 1])) {
      const [icon, url, actor] = [icons[subject], auditUrl(subject, subjectId), actorOf(lang, record)]
      entries.push({ subject, name, occurredAt, icon, url, actor, lines: [] })
    }
    entries.at(-1)?.lines.unshift(lineOf(lang, record))
  }
  return entries
}

async function auditScreen(c: AdminContext): Promise<Response> {
  const { app, admin, lang } = c.var
  const t = auditWording[lang]
  const [subject, typedId, page] = [subjectParam(c), c.req.query('id'), pageParam(c)]
  const subjectId = typedId ? orNotFound(parseId(typedId)) : null
  const allowed = subjectsFor(admin)
  const { items, total } = await adminLogPage(
    app.db,
    { kinds: subject ? [subject] : allowed, subjectId },
    page,
  )
  const pageSize = adminLogPageSize
  const body = (): string =>
    adminView(c, 'audit/audit', {
      t,
      tabs: [null, ...allowed].map((kind) => ({
        label: kind ? t.tabs[kind] : t.all,
        attrs: { href: auditUrl(kind), 'aria-current': kind === subject ? 'page' : null },
      })),
      showAllUrl: subjectId && auditUrl(subject),
      entries: entriesOf(lang, items),
      paging: { page, pageSize, total, url: auditUrl(subject, subjectId) },
    })
  return showPage(c, { title: t.title, section: 'audit', json: { items, total, page, pageSize }, body })
}

export const auditRoutes = new Hono<AdminEnv>().get('/audit', needs('audit.read'), auditScreen)
