import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import { type Lang, perLang } from '../../domain/lang.ts'
import type { Db, Tables } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { typedLike } from '../query/typed-like.ts'
import { type CardRow, newestFirst, selectPublishedCards } from './cards.ts'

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

function holdsAll(text: Expression<string | null>, words: string[]): Expression<SqlBool> {
  return eb.and(words.map((word) => typedLike(text, `%${word}%`)))
}

/**
 * Files that hold every word in one of their languages. Matches in the reader's language come first.
 * Among those, matches at the start of the text come first, because the text starts with the title.
 */
export async function searchPublished(
  db: Db,
  lang: Lang,
  scope: Scope,
  words: string[],
  slice: Slice,
): Promise<Listed> {
  const editions = eb
    .selectFrom('FounderFileLang as edition')
    .select('edition.FounderFileId')
    .where(holdsAll(sql.ref('edition.SearchText'), words))
  const matches = eb.and([within(scope.kind, idOf(scope)), eb('f.Id', 'in', editions)])
  const own = sql.ref<string>('l.SearchText')
  const opening = sql<string>`substring(${own}, 1, 80)`
  const rank = sql`case when ${holdsAll(opening, words)} then 0 when ${holdsAll(own, words)} then 1 else 2 end`
  const ranked = newestFirst(selectPublishedCards(db, lang).where(matches).orderBy(rank))
  // Counting in the same query reads the texts once, not twice.
  const cards = await ranked
    .select((select) => select.fn.countAll().over().as('Total'))
    .limit(slice.limit)
    .offset(slice.offset)
    .execute()
  return { total: Number(cards[0]?.Total ?? 0), cards }
}
