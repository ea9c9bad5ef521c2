import type { ExpressionBuilder, ExpressionWrapper, SqlBool } from 'kysely'
import type { Source } from '../../domain/search/sources.ts'
import type { Db, Tables } from '../database.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { slicesOf } from '../query/slices.ts'

/** SQL Server joins at most 4,000 characters into one value, and a file's number and a comma take up to ten. */
const filesPerBlock = 400

export interface WordRow {
  word: string
  places: number
  pages: string | null
}

/** The words of one source of one file. */
export interface Shelf {
  number: number
  source: Source
}

export function storedWords(db: Db, { number, source }: Shelf): Promise<WordRow[]> {
  return db
    .selectFrom('FounderFileSearchWord')
    .select(['Word as word', 'Places as places', 'Pages as pages'])
    .where('FileNumber', '=', number)
    .where('Source', '=', source)
    .execute()
}

export async function deleteWords(trx: Db, { number, source }: Shelf, rows: WordRow[]): Promise<void> {
  for (const words of slicesOf(rows.map(({ word }) => word))) {
    await trx
      .deleteFrom('FounderFileSearchWord')
      .where('FileNumber', '=', number)
      .where('Source', '=', source)
      .where('Word', 'in', words)
      .execute()
  }
}

export function insertWords(trx: Db, { number, source }: Shelf, rows: WordRow[]): Promise<void> {
  const Block = Math.floor(number / filesPerBlock)
  return insertInBulk(
    trx,
    'FounderFileSearchWord',
    rows.map(({ word, places, pages }) => ({
      Source: source,
      Word: word,
      Places: places,
      Block,
      FileNumber: number,
      Pages: pages,
    })),
  )
}

type FormRow = Tables['FounderFileSearchForm']

/** Adds to the vocabulary those that it lacks. */
export async function addForms(trx: Db, source: Source, rows: Omit<FormRow, 'Source'>[]): Promise<void> {
  const lacking = new Map(rows.map((row) => [`${row.Form} ${row.Word}`, { Source: source, ...row }]))
  for (const forms of slicesOf([...new Set(rows.map((row) => row.Form))])) {
    const stored = await trx
      .selectFrom('FounderFileSearchForm')
      .select(['Form', 'Word'])
      .where('Source', '=', source)
      .where('Form', 'in', forms)
      .execute()
    for (const row of stored) lacking.delete(`${row.Form} ${row.Word}`)
  }
  await insertInBulk(trx, 'FounderFileSearchForm', [...lacking.values()])
}

type OfForms = ExpressionBuilder<Tables, 'FounderFileSearchForm'>

function isUnused(eb: OfForms): ExpressionWrapper<Tables, 'FounderFileSearchForm', SqlBool> {
  const uses = eb
    .selectFrom('FounderFileSearchWord as used')
    .select('used.FileNumber')
    .whereRef('used.Source', '=', 'FounderFileSearchForm.Source')
    .whereRef('used.Word', '=', 'FounderFileSearchForm.Word')
  return eb.not(eb.exists(uses))
}

/** The forms that have a word which no file holds any more. */
export async function unusedForms(db: Db, source: Source): Promise<string[]> {
  const forms = db.selectFrom('FounderFileSearchForm').select('Form').distinct().where('Source', '=', source)
  return (await forms.where(isUnused).execute()).map((row) => row.Form)
}

export async function deleteUnusedForms(trx: Db, source: Source, forms: string[]): Promise<void> {
  await trx
    .deleteFrom('FounderFileSearchForm')
    .where('Source', '=', source)
    .where('Form', 'in', forms)
    .where(isUnused)
    .execute()
}
