import { type RawNode, type SelectQueryNode, sql } from 'kysely'
import type { Combined } from '../engine/combined.ts'

const mark = '/* batch */'

/** Kysely takes one list of rows. In a batch's, this stands before those of each SELECT but the first. */
export const nextResult = Object.freeze({})

/**
 * The SELECTs as one batch, which is one trip. Each keeps its own plan and its own narrow rows, which a union
 * would not.
 */
export function batchOf(selects: SelectQueryNode[]): Combined {
  const fragments = Object.assign([mark, ...selects.map(() => '')], { raw: [] })
  return {
    statement: sql(fragments, ...selects.map((select) => ({ toOperationNode: () => select }))),
    bind: (parameters) => parameters,
    split(rows) {
      const lists: unknown[][] = [[]]
      for (const row of rows) {
        if (row === nextResult) lists.push([])
        else lists.at(-1)?.push(row)
      }
      return lists
    },
  }
}

export function selectsOfBatch({ sqlFragments, parameters }: RawNode): readonly SelectQueryNode[] | null {
  return sqlFragments[0] === mark ? (parameters as SelectQueryNode[]) : null
}
