import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import { statuses } from '../../domain/files/file.ts'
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

const unpublished = statuses.filter((status) => status !== 'published')

/** For a query that has a better index. Given `Status` itself, SQLite would read every published file. */
const isPublished = eb(eb.fn('lower', ['f.Status']), '=', 'published')

/** A topic with up to this many files is read whole and sorted. For more, it is quicker to go through the newest files. */
const fewFiles = 50

const linksOf = (topicId: string) => eb.selectFrom('FounderFileTopic').where('TopicId', '=', topicId)

function within(kind: Scope['kind'], id: string): Expression<SqlBool> {
  if (kind === 'all') return eb.and([])
  if (kind === 'category') return eb('f.CategoryId', '=', id)
  return eb.exists(linksOf(id).select('TopicId').whereRef('FounderFileId', '=', 'f.Id'))
}

function countPublished(db: Db, kind: Scope['kind'], id: string) {
  const files = db.selectFrom('FounderFile as f').select(eb.fn.countAll().as('Total')).where(within(kind, id))
  if (kind !== 'topic') return files.where('f.Status', '=', 'published')
  // Most files are published, so this looks up far fewer than counting the published ones would.
  const links = linksOf(id).select(eb.fn.countAll().as('Total'))
  return db.selectNoFrom(sql`${links} - ${files.where('f.Status', 'in', unpublished)}`.as('Total'))
}

function queriesFor(lang: Lang, kind: Scope['kind']) {
  return {
    count: prepared((db, { id }: { id: string }) => countPublished(db, kind, id)),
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
  cardsOfSmallTopic: prepared((db, { id, offset, limit }: Slice & { id: string }) =>
    newestFirst(selectCards(db, lang))
      .where('f.Id', 'in', linksOf(id).select('FounderFileId'))
      .where(isPublished)
      .limit(limit)
      .offset(offset),
  ),
}))

const idOf = (scope: Scope): string => (scope.kind === 'all' ? '' : scope.id)

export async function listPublished(db: Db, lang: Lang, scope: Scope, slice: Slice): Promise<Listed> {
  const { count, cards } = queries[lang][scope.kind]
  const id = idOf(scope)
  const total = Number((await count(db, { id }))[0]?.Total)
  const read = scope.kind === 'topic' && total <= fewFiles ? queries[lang].cardsOfSmallTopic : cards
  return { total, cards: await read(db, { id, ...slice }) }
}

/** Newest first. A category has at most one. */
export function listFeatured(db: Db, lang: Lang, scope: Scope): Promise<CardRow[]> {
  return queries[lang][scope.kind].featured(db, { id: idOf(scope) })
}

/** In the order of `numbers`. */
export async function publishedCards(db: Db, lang: Lang, numbers: number[]): Promise<CardRow[]> {
  if (numbers.length === 0) return []
  const cards = await selectCards(db, lang).where('f.FileNumber', 'in', numbers).where(isPublished).execute()
  return numbers.flatMap((number) => cards.filter((card) => card.FileNumber === number))
}
