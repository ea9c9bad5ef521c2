import { isAdopted } from '../../db/adoption/mapping.ts'
import { hasFiles } from '../../db/files/file-facts.ts'
import { listSponsors } from '../../db/sponsors/sponsors.ts'
import { listTerms, type Term, type TermTable } from '../../db/taxonomy/terms.ts'
import { type Admin, can } from '../../domain/accounts/admin.ts'
import { groupBy } from '../../domain/group-by.ts'
import { parseId } from '../../domain/id.ts'
import { langs, perLang } from '../../domain/lang.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { Cells, ListName, Sheet, SheetProblem } from '../../domain/sheets/sheet.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { formatList } from '../../i18n/format.ts'
import { problemMessage } from '../../i18n/problems/word.ts'
import { excerpt, sheetProblem, sheetProblems } from '../../i18n/sheets/problems.ts'
import { pacer } from '../../services/pace.ts'
import type { App } from '../app.ts'
import { createSponsor, readNewSponsor } from '../sponsors/save-sponsor.ts'
import { createTerm, readNewTerm, renameTerm } from '../taxonomy/terms.ts'

/** A category, topic or sponsor that the import takes from the workbook. */
export interface Addition {
  list: ListName
  name: string
  store(): Promise<unknown>
}

/** Something that a cell may name, by its slug or id (`key`) or by a name. */
interface Named {
  key: string
  names: string[]
  isNew?: boolean
  addition?: Addition
}

export interface Finder {
  knows(name: string): boolean
  /** The key of what a cell names. Where a name fits several, one that the file has already wins. */
  find(name: string, current: (string | null)[]): string | Problem
}

export interface Names {
  category: Finder
  topics: Finder
  sponsorId: Finder
  sponsors: Map<string, Sponsor>
  /** Grows as rows name what only the workbook has. */
  additions: Set<Addition>
  problems: SheetProblem[]
}

function finder(
  field: string,
  all: Named[],
  additions: Set<Addition>,
  unknown: (name: string) => Problem,
): Finder {
  const byKey = new Map(all.toReversed().map((each) => [each.key, each]))
  const spellings = [...byKey.values()].flatMap((each) =>
    [...new Set([each.key, ...each.names].map(foldForSearch))].map((name) => ({ name, each })),
  )
  const byName = groupBy(spellings, ({ name }) => name)
  function candidates(name: string): Named[] {
    const keyed = byKey.get(name.toLowerCase())
    if (keyed) return [keyed]
    const named = byName.get(foldForSearch(name))?.map(({ each }) => each) ?? []
    return named.some(({ isNew }) => !isNew) ? named.filter(({ isNew }) => !isNew) : named
  }
  return {
    knows: (name) => candidates(name).length > 0,
    find(name, current) {
      const fitting = candidates(name)
      const found = fitting.length === 1 ? fitting[0] : fitting.find(({ key }) => current.includes(key))
      if (found?.addition) additions.add(found.addition)
      if (found) return found.key
      if (fitting.length === 0) return unknown(excerpt(name))
      const keys = excerpt(fitting.map(({ key }) => key).join(', '))
      return sheetProblem(field, 'AMBIGUOUS_VALUE', (t) => t.ambiguous(excerpt(name), keys))
    },
  }
}

function unknownTerm(field: string, terms: Term[], name: string): Problem {
  const messages = perLang((lang) => {
    const known = terms.slice(0, 12).map((term) => term.names[lang])
    const listed = terms.length > known.length ? `${known.join(', ')}…` : formatList(lang, known)
    return sheetProblems[lang].unknownTerm(name, listed)
  })
  return { field, code: 'UNKNOWN_VALUE', messages }
}

/**
 * What the cells may name: all that the installation has, and what the workbook's further worksheets describe, if
 * this admin may add it. They change nothing that exists, except the names of terms while there are no files.
 */
export async function loadNames(app: App, actor: Admin, sheet: Sheet): Promise<Names> {
  const [additions, problems, pace] = [new Set<Addition>(), [] as SheetProblem[], pacer()]

  async function fromList(list: ListName, read: (cells: Cells) => Named | null): Promise<Named[]> {
    const found: Named[] = []
    for (const { row, cells } of sheet.lists[list]) {
      await pace()
      try {
        const named = read(cells)
        if (named) found.push(named)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        for (const each of error.problems) {
          const messages = perLang((lang) =>
            sheetProblems[lang].inList(list, row, problemMessage(lang, each)),
          )
          problems.push({ row: null, column: null, problem: { field: null, code: each.code, messages } })
        }
      }
    }
    return found
  }

  const mayAddTerms = can(actor, 'taxonomy.manage') && !(await isAdopted(app.db))
  const mayRename = !(await hasFiles(app.db))
  async function termFinder(field: string, table: TermTable, list: ListName): Promise<Finder> {
    const terms = await listTerms(app.db, table)
    const bySlug = new Map(terms.map((term) => [term.slug, term]))
    const namedOf = (term: Term): Named => ({ key: term.slug, names: Object.values(term.names) })
    const listed = await fromList(list, (cells) => {
      if (!mayAddTerms || (bySlug.has(cells.slug ?? '') && !mayRename)) return null
      const term = readNewTerm(cells)
      const old = bySlug.get(term.slug)
      if (old && (!mayRename || langs.every((lang) => old.names[lang] === term.names[lang]))) return null
      const store = (): Promise<Term> =>
        old ? renameTerm(app, actor, table, old.slug, cells) : createTerm(app, actor, table, cells)
      return { ...namedOf(term), isNew: !old, addition: { list, name: term.names.en, store } }
    })
    return finder(field, [...listed, ...terms.map(namedOf)], additions, (name) =>
      unknownTerm(field, terms, name),
    )
  }

  const sponsors = new Map((await listSponsors(app.db)).map((sponsor) => [sponsor.id, sponsor]))
  const namedOf = ({ id, name, nameAr }: Sponsor): Named => ({ key: id, names: [name, nameAr] })
  const present = [...sponsors.values()].map(namedOf)
  const listed = await fromList('Sponsors', (cells) => {
    const id = parseId(cells.id ?? '') ?? undefined
    if (!can(actor, 'sponsors.manage') || sponsors.has(id ?? '')) return null
    const { sponsor } = readNewSponsor(app, actor, cells, id)
    sponsors.set(sponsor.id, sponsor)
    const store = (): Promise<unknown> => createSponsor(app, actor, cells, sponsor.id)
    return { ...namedOf(sponsor), isNew: true, addition: { list: 'Sponsors', name: sponsor.name, store } }
  })

  return {
    category: await termFinder('category', 'Category', 'Categories'),
    topics: await termFinder('topics', 'Topic', 'Topics'),
    sponsorId: finder('sponsorId', [...present, ...listed], additions, (name) =>
      sheetProblem('sponsorId', 'UNKNOWN_VALUE', (t) => t.unknownSponsor(name)),
    ),
    sponsors,
    additions,
    problems,
  }
}
