import {
  type BinaryOperationNode,
  type Expression,
  expressionBuilder,
  OperatorNode,
  type ReferenceNode,
  type SqlBool,
  sql,
  type ValueNode,
} from 'kysely'
import { typedLike } from './typed-like.ts'

/** In `text`, the characters `%`, `_` and `[` stand for themselves. */
function like(column: string, before: '%' | '', text: string): Expression<SqlBool> {
  const pattern = `${before}${text.replace(/[\\%_[]/g, '\\$&')}%`
  return typedLike(sql.ref(column), pattern)
}

/** A condition that `column` holds `text`. */
export function contains(column: string, text: string): Expression<SqlBool> {
  return like(column, '%', text)
}

/** A condition that `column` starts with `text`. On SQLite it uses no index: `hasPrefix` does. */
export function startsWith(column: string, text: string): Expression<SqlBool> {
  return like(column, '', text)
}

/** Like `startsWith`, for a column in lower case. Each engine's compiler writes it so that an index serves it. */
export function hasPrefix(column: string, text: string): Expression<SqlBool> {
  return expressionBuilder<Record<string, Record<string, string>>, string>()(column, '^@', text)
}

/** For the compilers: what `hasPrefix` was given, or null for any other operation. */
export function prefixOf(node: BinaryOperationNode): { column: string; text: string } | null {
  if (!OperatorNode.is(node.operator) || node.operator.operator !== '^@') return null
  const { column } = node.leftOperand as ReferenceNode
  return {
    column: 'column' in column ? column.column.name : '',
    text: String((node.rightOperand as ValueNode).value),
  }
}
