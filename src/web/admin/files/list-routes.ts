import { Hono } from 'hono'
import { filesPerPage, listFiles } from '../../../db/files/file-list.ts'
import { fileSummaries } from '../../../db/files/file-summaries.ts'
import { findFilesById } from '../../../db/files/load-file.ts'
import { together } from '../../../db/query/together.ts'
import { listTerms, type Term } from '../../../db/taxonomy/terms.ts'
import { fileListWording } from '../../../i18n/files/file-list.ts'
import { formatFileCount } from '../../../i18n/format.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { adminPage, adminView } from '../render.ts'
import { noticeToasts } from '../workflow/notices.ts'
import { filesJson } from './file-json.ts'
import { listPath, readFileQuery } from './list-query.ts'
import { searchList } from './list-search.ts'
import { filterFields, type Listing, resultsView, sortOptions } from './list-view.ts'

type Found = Omit<Listing, 'items'> & { ids: string[] }

async function search(c: AdminContext): Promise<Found> {
  const query = readFileQuery(c)
  const { app } = c.var
  const found = await (query.q ? searchList(app, query) : listFiles(app.db, query))
  const { counts } = found
  const total = query.status
    ? counts[query.status]
    : Object.values(counts).reduce((sum, count) => sum + count)
  return { ...found, query, total }
}

async function listJson(c: AdminContext, { ids, total, query }: Found): Promise<object> {
  const items = await filesJson(c, await findFilesById(c.var.app.db, ids))
  return { items, total, page: query.page, pageSize: filesPerPage }
}

interface Shown {
  listing: Listing
  terms: { category: Term[]; topic: Term[] }
  notices: string
}

async function readShown(c: AdminContext, found: Found): Promise<Shown> {
  const [items, category, topic, notices] = await together(c.var.app.db, (db) => [
    fileSummaries(db, found.ids),
    listTerms(db, 'Category'),
    listTerms(db, 'Topic'),
    noticeToasts(c, db),
  ])
  return { listing: { ...found, items }, terms: { category, topic }, notices }
}

function listFragment(c: AdminContext, { listing, terms, notices }: Shown): string {
  const { lang } = c.var
  c.header('HX-Replace-Url', listPath(listing.query))
  return adminView(c, 'files/list-update', {
    sort: listing.query.sort,
    sorts: sortOptions(lang, listing.query),
    results: resultsView(lang, listing, terms.category),
    count: formatFileCount(lang, listing.total),
    notices,
  })
}

function listPage(c: AdminContext, { listing, terms, notices }: Shown): string {
  const { lang } = c.var
  const t = fileListWording[lang]
  const body = adminView(c, 'files/list', {
    t,
    status: listing.query.status,
    fields: filterFields(lang, listing.query, terms),
    results: resultsView(lang, listing, terms.category),
    count: formatFileCount(lang, listing.total),
    notices,
  })
  return adminPage(c, { title: t.title, section: 'files', body })
}

export const listRoutes = new Hono<AdminEnv>().get('/founder-files', async (c) => {
  const found = await search(c)
  return respond(c, {
    json: () => listJson(c, found),
    fragment: async () => listFragment(c, await readShown(c, found)),
    page: async () => listPage(c, await readShown(c, found)),
  })
})
