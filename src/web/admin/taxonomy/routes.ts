import { Hono } from 'hono'
import {
  createTerm,
  nameFields,
  refuseIfAdopted,
  removeTerm,
  renameTerm,
  termJson,
} from '../../../actions/taxonomy/terms.ts'
import { isAdopted } from '../../../db/adoption/mapping.ts'
import { type NameSources, nameSources } from '../../../db/adoption/term-names.ts'
import { fileCounts, filesUsing } from '../../../db/files/usage.ts'
import { findTerm, listTerms, type Term, type TermTable } from '../../../db/taxonomy/terms.ts'
import { type Lang, langs, perLang } from '../../../domain/lang.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { adoptionWording } from '../../../i18n/adoption.ts'
import { taxonomyWording, termFields } from '../../../i18n/taxonomy/taxonomy.ts'
import { readBody } from '../../body.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import type { SessionContext, SessionEnv } from '../accounts/sign-in/session.ts'
import type { Field } from '../form-field.ts'
import { type Attempt, type Form, formOf, showForm, submitForm, succeed } from '../forms.ts'
import { adminView } from '../render.ts'

const paths = { Category: '/admin/categories', Topic: '/admin/topics' }

type Counted = Views['admin/taxonomy/taxonomy']['groups'][number]['terms']

/** Null in an installation on its own. */
async function sourcesOf(c: SessionContext, table: TermTable): Promise<Map<string, NameSources> | null> {
  const { db } = c.var.app
  return (await isAdopted(db)) ? nameSources(db, table) : null
}

function untranslated(sources?: NameSources): Lang[] {
  return langs.filter((lang) => sources && !sources.theirs[lang] && !sources.ours[lang])
}

function nameField(c: SessionContext, form: Form, lang: Lang, sources?: NameSources): Field {
  const t = adoptionWording[c.var.lang]
  const field = form.field(nameFields[lang])
  const attrs = { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' }
  if (!sources) return { ...field, attrs: { required: true, ...attrs } }
  const value = sources.theirs[lang]
  if (value) return { ...field, value, hint: t.managed, attrs: { ...attrs, disabled: true } }
  return { ...field, optional: true, hint: lang === 'en' ? t.ourEnglishName : t.ourName, attrs }
}

async function termsWithCounts(c: SessionContext, table: TermTable): Promise<Counted> {
  const { db } = c.var.app
  const [terms, counts] = [await listTerms(db, table), await fileCounts(db, table)]
  const sources = await sourcesOf(c, table)
  return terms.map((term) => ({
    ...termJson(term),
    fileCount: counts.get(term.id) ?? 0,
    untranslated: untranslated(sources?.get(term.id)),
  }))
}

async function taxonomyScreen(c: SessionContext): Promise<Response> {
  const t = taxonomyWording[c.var.lang]
  const json = { categories: await termsWithCounts(c, 'Category'), topics: await termsWithCounts(c, 'Topic') }
  const groups = [
    { ...t.Category, path: paths.Category, terms: json.categories },
    { ...t.Topic, path: paths.Topic, terms: json.topics },
  ]
  const adopted = (await isAdopted(c.var.app.db)) ? adoptionWording[c.var.lang] : null
  const body = adminView(c, 'taxonomy/taxonomy', {
    t,
    labels: termFields[c.var.lang],
    groups,
    adopted,
    translations: ['ar', 'fr'],
  })
  return showForm(c, { title: t.title, section: 'taxonomy', body, json })
}

async function newTermScreen(c: SessionContext, table: TermTable, attempt?: Attempt): Promise<Response> {
  await refuseIfAdopted(c.var.app.db)
  const t = taxonomyWording[c.var.lang]
  const title = t[table].add
  const form = formOf(termFields[c.var.lang], {}, attempt)
  const names = langs.map((lang) => nameField(c, form, lang))
  const body = adminView(c, 'taxonomy/term', {
    t,
    title,
    form,
    names,
    action: paths[table],
    files: [],
    isAdopted: false,
  })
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
  const sources = (await sourcesOf(c, table))?.get(term.id)
  const stored = sources ? { ...term, names: perLang((each) => sources.ours[each] ?? '') } : term
  const form = formOf(termFields[lang], termJson(stored), attempt)
  const names = langs.map((each) => nameField(c, form, each, sources))
  const { managed, noFiles } = adoptionWording[lang]
  const t = { ...taxonomyWording[lang], ...(sources && { slugFixed: managed, noFiles }) }
  const action = `${paths[table]}/${term.id}`
  const body = adminView(c, 'taxonomy/term', {
    t,
    title,
    form,
    names,
    action,
    term,
    files,
    isAdopted: Boolean(sources),
  })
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
