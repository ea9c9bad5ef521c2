import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import { type Lang, perLang } from '../../domain/lang.ts'
import type { Db, Tables } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { type CardRow, newestFirst, selectCards, selectPublishedCards } from './cards.ts'

export type Scope = { kind: 'all' } | { kind: 'category' | 'topic'; id: string }
type Slice = { offset: number; limit: number }

export interface Listed {
  total: number
  cards: CardRow[]
}

const eb = expressionBuilder<Tables & { f: Tables['FounderFile'] }, 'f'>()

function within(kind: Scope['kind'], id: string): Expression<SqlBool> {
  if (kind === 'all') return eb.and([])
  if (kind === 'category') return eb('f.CategoryId', '=', id)
  return eb('f.Id', 'in', eb.selectFrom('FounderFileTopic').select('FounderFileId').where('TopicId', '=', id))
}

function countPublished(db: Db, condition: Expression<SqlBool>) {
  return db
    .selectFrom('FounderFile as f')
    .select((select) => select.fn.countAll().as('Total'))
    .where('f.Status', '=', 'published')
    .where(condition)
}

function queriesFor(lang: Lang, kind: Scope['kind']) {
  return {
    count: prepared((db, { id }: { id: string }) => countPublished(db, within(kind, id))),
    cards: prepared((db, { id, offset, limit }: Slice & { id: string }) =>
      newestFirst(selectPublishedCards(db, lang)).where(within(kind, id)).limit(limit).offset(offset),
    ),
    featured: prepared((db, { id }: { id: string }) =>
      newestFirst(selectPublishedCards(db, lang))
        // Given a parameter here, SQLite plans the query anew each time, in case the filtered index fits.
        .where('f.IsFeatured', '=', sql.lit(true))
        .where(within(kind, id)),
    ),
  }
}

const queries = perLang((lang) => ({
  all: queriesFor(lang, 'all'),
  category: queriesFor(lang, 'category'),
  topic: queriesFor(lang, 'topic'),
}))

const idOf = (scope: Scope): string => (scope.kind === 'all' ? '' : scope.id)

export async function listPublished(db: Db, lang: Lang, scope: Scope, slice: Slice): Promise<Listed> {
  const { count, cards } = queries[lang][scope.kind]
  const id = idOf(scope)
  return { total: Number((await count(db, { id }))[0]?.Total), cards: await cards(db, { id, ...slice }) }
}

/** Newest first. A category has at most one. */
export function listFeatured(db: Db, lang: Lang, scope: Scope): Promise<CardRow[]> {
  return queries[lang][scope.kind].featured(db, { id: idOf(scope) })
}

/** In the order of `numbers`. */
export async function publishedCards(db: Db, lang: Lang, numbers: number[]): Promise<CardRow[]> {
  if (numbers.length === 0) return []
  const cards = await selectCards(db, lang)
    .where('f.FileNumber', 'in', numbers)
    // SQLite would else prefer the index on `Status`, and read every published file.
    .where((where) => where(where.fn('lower', ['f.Status']), '=', 'published'))
    .execute()
  return numbers.flatMap((number) => cards.filter((card) => card.FileNumber === number))
}
