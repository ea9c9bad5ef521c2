import type { Db } from '../db/database.ts'
import { listTerms, type TermTable } from '../db/taxonomy/terms.ts'
import type { Guide } from './guide.ts'
import { guides } from './guides.ts'

/** Each wanted slug as it is if it exists, or else one of those that do, in turn. */
async function standIns(db: Db, table: TermTable, wanted: string[]): Promise<(slug: string) => string> {
  const slugs = (await listTerms(db, table)).map(({ slug }) => slug)
  if (slugs.length === 0) throw new Error(`The samples need at least one row in ${table}.`)
  const missing = [...new Set(wanted)].filter((slug) => !slugs.includes(slug))
  return (slug) => (missing.includes(slug) && slugs[missing.indexOf(slug) % slugs.length]) || slug
}

/** Gives a guide a category and topics that exist here, since those of Articles may be others. */
export async function sampleTerms(db: Db): Promise<(guide: Guide) => { category: string; topics: string[] }> {
  const category = await standIns(
    db,
    'Category',
    guides.map((guide) => guide.category),
  )
  const topic = await standIns(
    db,
    'Topic',
    guides.flatMap((guide) => guide.topics),
  )
  return (guide) => ({ category: category(guide.category), topics: guide.topics.map(topic) })
}
