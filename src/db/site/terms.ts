import { type Lang, perLang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { termViews } from '../taxonomy/terms.ts'
import { nameColumns } from './cards.ts'
import { withExactSlug } from './exact-slug.ts'

export interface NamedTerm {
  Id: string
  Slug: string
  Name: string
}

const queries = perLang((lang) => {
  const selectTerms = (db: Db, table: 'Category' | 'Topic') =>
    db.selectFrom(termViews[table]).select(['Id', 'Slug', `${nameColumns[lang]} as Name`])
  return {
    category: prepared((db, { slug }: { slug: string }) =>
      selectTerms(db, 'Category').where('Slug', '=', slug),
    ),
    topic: prepared((db, { slug }: { slug: string }) => selectTerms(db, 'Topic').where('Slug', '=', slug)),
    inUse: prepared((db) =>
      db
        .selectFrom('FounderFileCategoryView as c')
        .select(['c.Id', 'c.Slug', `c.${nameColumns[lang]} as Name`])
        .where((eb) =>
          eb.exists(
            eb
              .selectFrom('FounderFile as f')
              .select('f.CategoryId')
              .whereRef('f.CategoryId', '=', 'c.Id')
              .where('f.Status', '=', 'published'),
          ),
        )
        .orderBy('c.Slug'),
    ),
  }
})

export async function findNamedTerm(
  db: Db,
  lang: Lang,
  kind: 'category' | 'topic',
  slug: string,
): Promise<NamedTerm | undefined> {
  return withExactSlug(await queries[lang][kind](db, { slug }), slug)
}

/** Categories are shared with Articles, so some may hold no file. */
export function categoriesInUse(db: Db, lang: Lang): Promise<NamedTerm[]> {
  return queries[lang].inUse(db, {})
}
