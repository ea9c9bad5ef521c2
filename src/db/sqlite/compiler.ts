import { type BinaryOperationNode, type LimitNode, SqliteQueryCompiler, sql } from 'kysely'
import { prefixOf } from '../query/like.ts'

export class SqliteCompiler extends SqliteQueryCompiler {
  // With a plain `limit ?`, SQLite plans the statement again on every run. The cast prevents that.
  protected override visitLimit(node: LimitNode): void {
    this.append('limit cast(')
    this.visitNode(node.limit)
    this.append(' as integer)')
  }

  // SQLite's `like` ignores case, so it cannot use an index. A range can.
  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const prefix = prefixOf(node)
    const range =
      prefix && sql`${sql.ref(prefix.column)} between ${prefix.text} and ${`${prefix.text}\u{10ffff}`}`
    if (range) this.visitNode(range.toOperationNode())
    else super.visitBinaryOperation(node)
  }
}
