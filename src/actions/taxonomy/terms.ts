import { randomUUID } from 'node:crypto'
import * as v from 'valibot'
import { isAdopted } from '../../db/adoption/mapping.ts'
import { nameSources, storeOurNames } from '../../db/adoption/term-names.ts'
import type { Db } from '../../db/database.ts'
import { violatedConstraint } from '../../db/errors.ts'
import { filesUsing, type UsingFile } from '../../db/files/usage.ts'
import {
  deleteTerm,
  findTerm,
  insertTerm,
  lockTerms,
  type Term,
  type TermTable,
  updateTerm,
} from '../../db/taxonomy/terms.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { type AdminLogEntry, fieldChanges } from '../../domain/audit/admin-log.ts'
import { textRules } from '../../domain/files/field-rules.ts'
import { slugFromTitle } from '../../domain/files/slug.ts'
import { type Input, readInput } from '../../domain/input.ts'
import { perLang } from '../../domain/lang.ts'
import { recordOf } from '../../domain/record.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { about, fieldReader, type Sent, textSchema } from '../../domain/shape.ts'
import { formatFileNumber } from '../../i18n/format.ts'
import { taxonomyWording, termFields } from '../../i18n/taxonomy/taxonomy.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'
import { articlesProblem } from '../articles-problem.ts'
import { writeAudit } from '../audit/write-audit.ts'
import { line, refuseFields } from '../read-fields.ts'
import { changePublicSite } from '../site/public-change.ts'

export const nameFields = { en: 'nameEn', ar: 'nameAr', fr: 'nameFr' } as const
const maxNameLength = 80
// Shorter than a file's, for topics such as "ai" and "hr".
const slugRule = { ...textRules.slug, min: 2, required: true }
const mostFilesNamed = 10

export const namesBody = recordOf(Object.values(nameFields), () => line(maxNameLength))
export const termBody = {
  slug: about(v.nullish(textSchema(slugRule)), 'The default is made from the English name.'),
  ...namesBody,
}
type SentTerm = Sent<typeof termBody>

export function termJson(term: Term): Record<'id' | 'slug' | 'nameEn' | 'nameAr' | 'nameFr', string> {
  return { id: term.id, slug: term.slug, nameEn: term.names.en, nameAr: term.names.ar, nameFr: term.names.fr }
}

function readNames(input: Input, body: SentTerm): Term['names'] {
  const read = fieldReader(input, namesBody, body)
  return perLang((lang) => read(nameFields[lang]))
}

interface TermChange {
  term: Term
  entries: AdminLogEntry[]
}

function termChanges(before: Term | null, after: Term): AdminLogEntry[] {
  const { id, ...fields } = termJson(after)
  return fieldChanges(before && termJson(before), fields)
}

async function changeTaxonomy(
  app: App,
  actor: Admin,
  table: TermTable,
  change: (trx: Db) => Promise<TermChange>,
): Promise<Term> {
  requirePermission(actor, 'taxonomy.manage')
  return changePublicSite(app, async (trx) => {
    const { term, entries } = await change(trx)
    const kind = table === 'Category' ? 'category' : 'topic'
    await writeAudit(app, trx, actor, { kind, id: term.id, name: term.names.en }, ...entries)
    return term
  })
}

export async function refuseIfAdopted(db: Db): Promise<void> {
  if (await isAdopted(db)) throw new Refusal([articlesProblem(null, 'MANAGED_IN_ARTICLES')])
}

/** Refuses one that breaks a rule. With no slug, one is made from the English name. */
export function readNewTerm(body: SentTerm): Term {
  const input = readInput()
  const names = readNames(input, body)
  const wanted = body.slug || (slugFromTitle(names.en) ?? names.en.toLowerCase())
  const term = { id: randomUUID(), slug: input.checkedText('slug', wanted, slugRule) ?? '', names }
  refuseFields(input.problems, termFields)
  return term
}

export function createTerm(app: App, actor: Admin, table: TermTable, body: SentTerm): Promise<Term> {
  return changeTaxonomy(app, actor, table, async (trx) => {
    await refuseIfAdopted(trx)
    const term = readNewTerm(body)
    await insertTerm(trx, table, term).catch((error) => {
      if (violatedConstraint(error)?.kind !== 'unique') throw error
      throw new Refusal([wordedProblem('slug', 'SLUG_TAKEN', taxonomyWording, (t) => t.slugTaken(term.slug))])
    })
    return { term, entries: [{ eventType: 'created' }, ...termChanges(null, term)] }
  })
}

/** Stores the names that Articles lacks. An empty one is taken away again. */
async function supplyNames(trx: Db, table: TermTable, term: Term, body: SentTerm): Promise<Term> {
  const { theirs, ours } = orNotFound((await nameSources(trx, table)).get(term.id))
  const input = readInput()
  const names = perLang((lang) => {
    const field = nameFields[lang]
    if (body[field] === undefined || body[field] === theirs[lang]) return ours[lang]
    if (theirs[lang] === null)
      return input.checkedText(field, body[field], { min: 1, max: maxNameLength, required: false })
    input.problems.push(articlesProblem(field, 'MANAGED_IN_ARTICLES'))
    return null
  })
  refuseFields(input.problems, termFields)
  await storeOurNames(trx, table, term.id, names)
  return orNotFound(await findTerm(trx, table, term.id))
}

async function replaceNames(trx: Db, table: TermTable, before: Term, body: SentTerm): Promise<Term> {
  const input = readInput()
  const term = { ...before, names: readNames(input, { ...termJson(before), ...body }) }
  refuseFields(input.problems, termFields)
  await updateTerm(trx, table, term)
  return term
}

/** The slug never changes, because public URLs, the history of files and the Articles module use it. */
export function renameTerm(
  app: App,
  actor: Admin,
  table: TermTable,
  ref: string,
  body: SentTerm,
): Promise<Term> {
  return changeTaxonomy(app, actor, table, async (trx) => {
    // Locked before it is read, so that the audit rows name the values that were replaced.
    await lockTerms(trx, table, [orNotFound(await findTerm(trx, table, ref)).slug])
    const before = orNotFound(await findTerm(trx, table, ref))
    const term = await ((await isAdopted(trx)) ? supplyNames : replaceNames)(trx, table, before, body)
    return { term, entries: termChanges(before, term) }
  })
}

function inUse(term: Term, files: UsingFile[]): Refusal {
  const messages = perLang((lang) => {
    const t = taxonomyWording[lang]
    if (files.length === 0) return t.usedElsewhere(term.names[lang])
    const named = files
      .slice(0, mostFilesNamed)
      .map((file) => t.file(formatFileNumber(lang, file.fileNumber), file.title))
    const more = files.length > named.length ? [t.more(files.length - named.length)] : []
    return t.inUse(term.names[lang], new Intl.ListFormat(lang).format([...named, ...more]))
  })
  return new Refusal([{ field: null, code: 'IN_USE', messages }], 'IN_USE', { files })
}

export function removeTerm(app: App, actor: Admin, table: TermTable, ref: string): Promise<Term> {
  return changeTaxonomy(app, actor, table, async (trx) => {
    const term = orNotFound(await findTerm(trx, table, ref))
    await refuseIfAdopted(trx)
    await lockTerms(trx, table, [term.slug])
    const files = await filesUsing(trx, table, term.id)
    if (files.length > 0) throw inUse(term, files)
    await deleteTerm(trx, table, term.id).catch((error) => {
      throw violatedConstraint(error)?.kind === 'foreign-key' ? inUse(term, []) : error
    })
    return { term, entries: [{ eventType: 'deleted' }] }
  })
}
