import { type LimitNode, SqliteQueryCompiler } from 'kysely'

export class SqliteCompiler extends SqliteQueryCompiler {
  // With a plain `limit ?`, SQLite plans the statement again on every run. The cast prevents that.
  protected override visitLimit(node: LimitNode): void {
    this.append('limit cast(')
    this.visitNode(node.limit)
    this.append(' as integer)')
  }
}
