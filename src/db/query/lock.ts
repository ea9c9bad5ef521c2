import { type OperationNode, RawNode, sql, type UpdateQueryBuilder, type UpdateQueryNode } from 'kysely'

const mark = '/* lock */'

/**
 * Makes an UPDATE hold its rows until the transaction ends, even if it changes nothing in them. Azure SQL
 * promises that only with a hint, which its compiler writes for this mark. To SQLite the mark is a comment.
 */
export function locking<Schema, Table extends keyof Schema, From extends keyof Schema, Result>(
  update: UpdateQueryBuilder<Schema, Table, From, Result>,
): UpdateQueryBuilder<Schema, Table, From, Result> {
  return update.modifyEnd(sql.raw(mark))
}

export function isLocking({ endModifiers = [] }: UpdateQueryNode): boolean {
  return endModifiers.some((node: OperationNode) => RawNode.is(node) && node.sqlFragments[0] === mark)
}
