import { groupBy } from '../group-by.ts'
import { likeness, type Outline } from './outline.ts'

/** A page of both versions, or of one only. */
export interface Match {
  before: Outline | null
  after: Outline | null
  isMoved: boolean
}

/** Lets other work run, during a long comparison. */
export type Pause = () => Promise<void>

/** A page of the later version, and its page in the earlier one. */
type Pairs = Map<Outline, Outline>

/** Unrelated pages of one guide share about a tenth of their words. */
const leastLikeness = { inPlace: 0.25, moved: 0.5 }

/** Pages whose content stands once in each version belong together, wherever they are. */
function twinsOf(before: Outline[], after: Outline[]): Pairs {
  const contentOf = (page: Outline): string | null => page.body || page.pixelHash
  const earlier = groupBy(before, contentOf)
  const twins: Pairs = new Map()
  for (const [content, [page, repeat]] of groupBy(after, contentOf)) {
    const [twin, twinRepeat] = earlier.get(content) ?? []
    if (content && page && twin && !repeat && !twinRepeat) twins.set(page, twin)
  }
  return twins
}

type Score = (before: Outline, after: Outline) => number

/** The pairs that keep both orders and have the highest total score. Of equal pages, the first ones pair up. */
async function inOrder(before: Outline[], after: Outline[], score: Score, pause: Pause): Promise<Pairs> {
  const width = after.length + 1
  const totals = new Float64Array((before.length + 1) * width)
  const best = (row: number, column: number): number => totals[row * width + column] ?? 0
  for (const [row, old] of before.entries()) {
    after.forEach((page, column) => {
      const paired = best(row, column) + score(old, page)
      totals[(row + 1) * width + column + 1] = Math.max(paired, best(row, column + 1), best(row + 1, column))
    })
    await pause()
  }
  const pairs: Pairs = new Map()
  let [row, column] = [before.length, after.length]
  while (row > 0 && column > 0) {
    if (best(row, column) === best(row - 1, column)) row--
    else if (best(row, column) === best(row, column - 1)) column--
    else pairs.set(after[--column] as Outline, before[--row] as Outline)
  }
  return pairs
}

async function movedPages(before: Outline[], after: Outline[], score: Score, pause: Pause): Promise<Pairs> {
  const free = new Set(before)
  const pairs: Pairs = new Map()
  for (const page of after) {
    let highest = leastLikeness.moved
    for (const old of free) {
      const value = score(old, page)
      if (value <= highest) continue
      highest = value
      pairs.set(page, old)
    }
    const found = pairs.get(page)
    if (found) free.delete(found)
    await pause()
  }
  return pairs
}

/** The pages between two pairs. If as many went as came, they were rewritten. */
function matchGap(before: Outline[], after: Outline[], moved: Pairs): Match[] {
  const isRewrite = before.length === after.filter((page) => !moved.has(page)).length
  const rewritten = isRewrite ? [...before] : []
  return [
    ...(isRewrite ? [] : before.map((old) => ({ before: old, after: null, isMoved: false }))),
    ...after.map((page) => ({
      before: moved.get(page) ?? rewritten.shift() ?? null,
      after: page,
      isMoved: moved.has(page),
    })),
  ]
}

/** Every page of both versions once, in the order of the later one. A removed page stands where it was. */
export async function alignPages(before: Outline[], after: Outline[], pause: Pause): Promise<Match[]> {
  const twins = twinsOf(before, after)
  const hasTwin = new Set(twins.values())
  const score: Score = (old, page) => {
    if (twins.has(page) || hasTwin.has(old)) return twins.get(page) === old ? 1 : 0
    const value = likeness(old, page)
    return value < leastLikeness.inPlace ? 0 : value
  }
  const kept = await inOrder(before, after, score, pause)
  const stayed = new Set(kept.values())
  const moved = await movedPages(
    before.filter((old) => !stayed.has(old)),
    after.filter((page) => !kept.has(page)),
    score,
    pause,
  )
  const left = new Set(moved.values())

  const matches: Match[] = []
  let [row, column] = [0, 0]
  const closeGap = (rowEnd?: number, columnEnd?: number): void => {
    const gone = before.slice(row, rowEnd).filter((old) => !left.has(old))
    matches.push(...matchGap(gone, after.slice(column, columnEnd), moved))
  }
  for (const page of after) {
    const old = kept.get(page)
    if (!old) continue
    closeGap(old.number - 1, page.number - 1)
    matches.push({ before: old, after: page, isMoved: false })
    row = old.number
    column = page.number
  }
  closeGap()
  return matches
}
