import { isDeepStrictEqual } from 'node:util'
import type { SelectQueryBuilder, Updateable } from 'kysely'
import type { FounderFile } from '../../domain/files/file.ts'
import { type Lang, langs } from '../../domain/lang.ts'
import { orNotFound } from '../../domain/refusal.ts'
import type { Db, Tables } from '../database.ts'
import { preparedWrite } from '../query/prepared.ts'
import { type TermTable, termViews } from '../taxonomy/terms.ts'
import { fileRow, langRow, learningPointRows, type UrlOf } from './file-rows.ts'

function termId(
  db: Db,
  table: TermTable,
  slug: string,
): SelectQueryBuilder<Tables, (typeof termViews)[TermTable], { Id: string }> {
  return db.selectFrom(termViews[table]).select('Id').where('Slug', '=', slug)
}

function changedColumns<Row extends object>(before: Row, after: Row): Partial<Row> {
  const changed = Object.entries(after).filter(([column, value]) => value !== before[column as keyof Row])
  return Object.fromEntries(changed) as Partial<Row>
}

export async function insertBlankFile(trx: Db, file: FounderFile, urlOf: UrlOf): Promise<void> {
  await trx.insertInto('FounderFile').values(fileRow(file, urlOf)).execute()
  await trx
    .insertInto('FounderFileLang')
    .values(langs.map((lang) => langRow(file, lang, urlOf)))
    .execute()
}

async function replaceTopics(trx: Db, file: FounderFile): Promise<void> {
  await trx.deleteFrom('FounderFileTopic').where('FounderFileId', '=', file.id).execute()
  const rows = file.topics.map((slug, place) => ({
    FounderFileId: file.id,
    TopicId: termId(trx, 'Topic', slug),
    OrderIndex: place + 1,
  }))
  if (rows.length > 0) await trx.insertInto('FounderFileTopic').values(rows).execute()
}

async function replaceLearningPoints(trx: Db, file: FounderFile): Promise<void> {
  await trx.deleteFrom('FounderFileLearningPoint').where('FounderFileId', '=', file.id).execute()
  const rows = learningPointRows(file)
  if (rows.length > 0) await trx.insertInto('FounderFileLearningPoint').values(rows).execute()
}

const setFileColumns = preparedWrite(
  (db, { id, ...columns }: Updateable<Tables['FounderFile']> & { id: string }) =>
    db.updateTable('FounderFile').set(columns).where('Id', '=', id),
)

const setLangColumns = preparedWrite(
  (db, { id, lang, ...columns }: Updateable<Tables['FounderFileLang']> & { id: string; lang: Lang }) =>
    db.updateTable('FounderFileLang').set(columns).where('FounderFileId', '=', id).where('Lang', '=', lang),
)

async function categoryId(trx: Db, { category }: FounderFile): Promise<string | null> {
  return category && orNotFound(await termId(trx, 'Category', category).executeTakeFirst()).Id
}

/** Writes only what differs between the two. */
export async function updateFile(
  trx: Db,
  before: FounderFile,
  after: FounderFile,
  urlOf: UrlOf,
): Promise<void> {
  const { id } = after
  await setFileColumns(trx, {
    id,
    SearchStamp: 0,
    ...changedColumns(fileRow(before, urlOf), fileRow(after, urlOf)),
    ...(before.category !== after.category && { CategoryId: await categoryId(trx, after) }),
  })
  for (const lang of langs.filter((lang) => !isDeepStrictEqual(before.langs[lang], after.langs[lang]))) {
    const row = langRow(after, lang, urlOf)
    const changed = changedColumns(langRow(before, lang, urlOf), row)
    const written = await setLangColumns(trx, { id, lang, ...changed })
    // Someone has deleted the row by SQL.
    if (written === 0) await trx.insertInto('FounderFileLang').values(row).execute()
  }
  if (!isDeepStrictEqual(before.topics, after.topics)) await replaceTopics(trx, after)
  if (!isDeepStrictEqual(learningPointRows(before), learningPointRows(after)))
    await replaceLearningPoints(trx, after)
}
