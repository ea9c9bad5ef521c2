import { Hono } from 'hono'
import { createTerm, removeTerm, renameTerm, termJson } from '../../../actions/taxonomy/terms.ts'
import { fileCounts, filesUsing } from '../../../db/files/usage.ts'
import { findTerm, listTerms, type Term, type TermTable } from '../../../db/taxonomy/terms.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { taxonomyWording, termFields } from '../../../i18n/taxonomy/taxonomy.ts'
import { readBody } from '../../body.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import type { SessionContext, SessionEnv } from '../accounts/sign-in/session.ts'
import { type Attempt, formOf, showForm, submitForm, succeed } from '../forms.ts'
import { adminView } from '../render.ts'

const paths = { Category: '/admin/categories', Topic: '/admin/topics' }

type Counted = Views['admin/taxonomy/taxonomy']['groups'][number]['terms']

async function termsWithCounts(c: SessionContext, table: TermTable): Promise<Counted> {
  const { db } = c.var.app
  const [terms, counts] = [await listTerms(db, table), await fileCounts(db, table)]
  return terms.map((term) => ({ ...termJson(term), fileCount: counts.get(term.id) ?? 0 }))
}

async function taxonomyScreen(c: SessionContext): Promise<Response> {
  const t = taxonomyWording[c.var.lang]
  const json = { categories: await termsWithCounts(c, 'Category'), topics: await termsWithCounts(c, 'Topic') }
  const groups = [
    { ...t.Category, path: paths.Category, terms: json.categories },
    { ...t.Topic, path: paths.Topic, terms: json.topics },
  ]
  const body = adminView(c, 'taxonomy/taxonomy', { t, labels: termFields[c.var.lang], groups })
  return showForm(c, { title: t.title, section: 'taxonomy', body, json })
}

function newTermScreen(c: SessionContext, table: TermTable, attempt?: Attempt): Promise<Response> {
  const t = taxonomyWording[c.var.lang]
  const title = t[table].add
  const form = formOf(termFields[c.var.lang], {}, attempt)
  const body = adminView(c, 'taxonomy/term', { t, title, form, action: paths[table], files: [] })
  return showForm(c, { title, section: 'taxonomy', body, json: {} }, attempt)
}

async function termScreen(
  c: SessionContext,
  table: TermTable,
  ref: string,
  attempt?: Attempt,
): Promise<Response> {
  const { app, lang } = c.var
  const term = orNotFound(await findTerm(app.db, table, ref))
  const [title, files] = [term.names[lang], await filesUsing(app.db, table, term.id, lang)]
  const form = formOf(termFields[lang], termJson(term), attempt)
  const action = `${paths[table]}/${term.id}`
  const body = adminView(c, 'taxonomy/term', { t: taxonomyWording[lang], title, form, action, term, files })
  return showForm(c, { title, section: 'taxonomy', body, json: { ...termJson(term), files } }, attempt)
}

function done(c: SessionContext, term: Term, outcome: 'added' | 'saved' | 'deleted'): Response {
  const notice = taxonomyWording[c.var.lang][outcome](term.names[c.var.lang])
  return succeed(c, {
    json: termJson(term),
    status: outcome === 'added' ? 201 : 200,
    to: '/admin/taxonomy',
    notice,
  })
}

function termRoutes(table: TermTable): Hono<SessionEnv> {
  function remove(c: SessionContext, ref: string): Promise<Response> {
    const submit = async (): Promise<Response> =>
      done(c, await removeTerm(c.var.app, c.var.admin, table, ref), 'deleted')
    return submitForm(c, {}, submit, (attempt) => termScreen(c, table, ref, attempt))
  }

  return new Hono<SessionEnv>()
    .use(needs('taxonomy.manage'))
    .get('/new', (c) => newTermScreen(c, table))
    .post('/', async (c) => {
      const body = await readBody(c)
      const submit = async (): Promise<Response> =>
        done(c, await createTerm(c.var.app, c.var.admin, table, body), 'added')
      return submitForm(c, body, submit, (attempt) => newTermScreen(c, table, attempt))
    })
    .get('/:ref', (c) => termScreen(c, table, c.req.param('ref')))
    .on(['POST', 'PATCH'], '/:ref', async (c) => {
      const [ref, body] = [c.req.param('ref'), await readBody(c)]
      const submit = async (): Promise<Response> =>
        done(c, await renameTerm(c.var.app, c.var.admin, table, ref, body), 'saved')
      return submitForm(c, body, submit, (attempt) => termScreen(c, table, ref, attempt))
    })
    .post('/:ref/delete', (c) => remove(c, c.req.param('ref')))
    .delete('/:ref', (c) => remove(c, c.req.param('ref')))
}

export const taxonomyRoutes = new Hono<SessionEnv>()
  .get('/taxonomy', needs('taxonomy.manage'), taxonomyScreen)
  .route('/categories', termRoutes('Category'))
  .route('/topics', termRoutes('Topic'))
