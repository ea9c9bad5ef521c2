import { CollateNode, type Expression, type SqlBool, sql } from 'kysely'

/** After a text in SQL, makes both engines compare it character by character. */
export const byCodePoint = { toOperationNode: () => CollateNode.create('binary') }

/**
 * LIKE for a pattern that holds typed text, with `\` as its escape. SQL Server's collations give thousands of
 * characters outside ASCII no weight, so a search for one of them would match every row.
 */
export function typedLike(text: Expression<unknown>, pattern: string): Expression<SqlBool> {
  return /^[ -~]*$/.test(pattern)
    ? sql<SqlBool>`${text} like ${pattern} escape '\\'`
    : sql<SqlBool>`lower(${text}) ${byCodePoint} like lower(${pattern}) escape '\\'`
}
