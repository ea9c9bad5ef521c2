import { sql } from 'kysely'
import { isPdf, type Source } from '../../domain/search/sources.ts'
import type { Db } from '../database.ts'
import { contains } from '../query/like.ts'
import { slicesOf } from '../query/slices.ts'

export interface Wanted {
  sources: Source[]
  stems: string[]
  /** What a word of the texts may hold anywhere. */
  parts: string[]
  /** What a word of a PDF may start with. A PDF has too many words to look inside each. */
  starts: string[]
}

export interface SourceWord {
  source: Source
  word: string
}

/** The words of the vocabulary that may match. Some come more than once. */
export function candidateWords(db: Db, { sources, stems, parts, starts }: Wanted): Promise<SourceWord[]> {
  const among = (some: Source[]) =>
    db
      .selectFrom('FounderFileSearchForm')
      .select(['Source as source', 'Word as word'])
      .where('Source', 'in', some)
  const inTexts = among(sources.filter((source) => !isPdf(source)))
    .whereRef('Form', '=', 'Word')
    .where((eb) => eb.or(parts.map((part) => contains('Word', part))))
  const inPdfs = starts.map((start) =>
    among(sources.filter(isPdf)).where('Form', '>=', start).where('Form', '<', `${start}\uffdc`),
  )
  return among(sources)
    .where('Form', 'in', stems)
    .unionAll([inTexts, ...inPdfs])
    .execute()
}

/** Some of the files that hold a word in the same places. */
export interface Holders extends SourceWord {
  places: number
  numbers: number[]
}

/** The database joins the numbers, because handing over a row for each file would take most of a search's time. */
export async function holdersOf(db: Db, sources: Source[], words: string[]): Promise<Holders[]> {
  const holders: Holders[] = []
  for (const some of slicesOf(words)) {
    const rows = await db
      .selectFrom('FounderFileSearchWord')
      .select(['Source as source', 'Word as word', 'Places as places'])
      .select(sql<string>`string_agg(cast(${sql.ref('FileNumber')} as nvarchar(10)), ',')`.as('numbers'))
      .where('Source', 'in', sources)
      .where('Word', 'in', some)
      .groupBy(['Source', 'Word', 'Places', 'Block'])
      .execute()
    for (const row of rows) holders.push({ ...row, numbers: JSON.parse(`[${row.numbers}]`) })
  }
  return holders
}

export interface WordPages extends SourceWord {
  number: number
  pages: number[]
}

export async function pagesOfWords(
  db: Db,
  numbers: number[],
  sources: Source[],
  words: string[],
): Promise<WordPages[]> {
  const found: WordPages[] = []
  for (const some of slicesOf(words)) {
    const rows = await db
      .selectFrom('FounderFileSearchWord')
      .select(['FileNumber as number', 'Source as source', 'Word as word', 'Pages as pages'])
      .where('FileNumber', 'in', numbers)
      .where('Source', 'in', sources)
      .where('Word', 'in', some)
      .execute()
    for (const row of rows) found.push({ ...row, pages: JSON.parse(`[${row.pages}]`) })
  }
  return found
}
