import { randomUUID } from 'node:crypto'
import { flagFields, numberFields, textFields } from '../../domain/files/declarations.ts'
import type { Proposal } from '../../domain/files/edit.ts'
import { toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { readSave } from '../../domain/files/save.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { perLang } from '../../domain/lang.ts'
import type { Problem } from '../../domain/problems.ts'
import { recordOf } from '../../domain/record.ts'
import { flagOf, namesIn, numberOf } from '../../domain/sheets/cells.ts'
import { pointsAfter } from '../../domain/sheets/points.ts'
import type { Cells } from '../../domain/sheets/sheet.ts'
import { excerpt, sheetProblem } from '../../i18n/sheets/problems.ts'
import type { Names } from './names.ts'

export interface RowBody {
  body: Body
  problems: Problem[]
  /** For each learning point that is left, the number in the names of its columns. */
  places: number[]
}

/** A row as the body of a save. An empty cell clears its field, but leaves a flag as it is. */
export function readRow(cells: Cells, file: FounderFile, names: Names): RowBody {
  const problems: Problem[] = []
  function keysOf(field: 'category' | 'topics' | 'sponsorId', wanted: string[]): string[] {
    const found = wanted.map((name) => names[field].find(name, [file[field]].flat()))
    problems.push(...found.filter((each) => typeof each !== 'string'))
    return found.filter((each) => typeof each === 'string')
  }
  function flagIn(field: string): boolean | undefined {
    const cell = cells[field]
    const flag = cell ? flagOf(cell) : undefined
    if (cell && flag === undefined)
      problems.push(sheetProblem(field, 'WRONG_TYPE', (t) => t.notYesOrNo(excerpt(cell))))
    return flag
  }

  const body: Body = {
    category: cells.category && keysOf('category', [cells.category])[0],
    topics: cells.topics && keysOf('topics', namesIn(cells.topics, names.topics.knows)),
    sponsorId: cells.sponsorId && keysOf('sponsorId', [cells.sponsorId])[0],
    ...recordOf(numberFields, (name) => cells[name] && numberOf(cells[name])),
    ...recordOf(flagFields, flagIn),
    langs: perLang((lang) => recordOf(textFields, (name) => cells[`langs.${lang}.${name}`])),
  }
  const points = pointsAfter(file.learningPoints, cells)
  if (Array.isArray(points)) body.learningPoints = points
  else if (points) {
    const field = `learningPoints.${points.gap}.en`
    problems.push(sheetProblem(field, 'REQUIRED', (t) => t.pointGap(field)))
  }
  return { body, problems, places: Array.isArray(points) ? points.map(({ place }) => place) : [] }
}

/** As a save, except that the slug is always the row's. Otherwise the row would not find its file the next time. */
export function proposeRow(file: FounderFile, slug: string, body: Body): Proposal {
  const saved = readSave(readInput(), body, { file, seen: toFields(file), newId: randomUUID })
  const isChosen = file.slugState === 'placeholder' && (saved.wantedSlug || !/^file-\d+$/.test(slug))
  return {
    file: { ...saved.file, slug, slugState: isChosen ? 'chosen' : file.slugState },
    problems: saved.problems,
  }
}
