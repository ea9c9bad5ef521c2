import {
  type BinaryOperationNode,
  type CollateNode,
  type InsertQueryNode,
  MssqlQueryCompiler,
  type OperationNode,
  OrderByItemNode,
  OrderByNode,
  OutputNode,
  RawNode,
  SelectModifierNode,
  type SelectQueryNode,
  type UpdateQueryNode,
  ValueNode,
} from 'kysely'
import { prefixOf, startsWith } from '../query/like.ts'
import { isLocking } from '../query/lock.ts'
import { selectsOfBatch } from './batch.ts'
import { lockBefore } from './shared-lock.ts'

const anyOrder = OrderByNode.create([OrderByItemNode.create(RawNode.createWithSql('(select null)'))])

/** Lets repositories write `.limit()`, `.offset()`, an insert's `.returning()`, locks and literals once, for both engines. */
export class TsqlCompiler extends MssqlQueryCompiler {
  protected override visitSelectQuery(node: SelectQueryNode): void {
    const lock = lockBefore(node)
    if (lock) this.visitNode(lock)
    super.visitSelectQuery(withPaging(node))
  }

  protected override visitRaw(node: RawNode): void {
    const selects = selectsOfBatch(node)
    if (!selects) super.visitRaw(node)
    for (const [place, select] of selects?.entries() ?? []) {
      if (place > 0) this.append('; ')
      // Not through `visitNode`, which would take it for a subquery and put it in brackets.
      this.visitSelectQuery(select)
    }
  }

  protected override visitInsertQuery({ returning, ...node }: InsertQueryNode): void {
    const columns = returning?.selections.map(({ selection }) =>
      RawNode.create(['inserted.', ''], [selection]),
    )
    super.visitInsertQuery(columns ? { ...node, output: OutputNode.create(columns) } : node)
  }

  protected override visitUpdateQuery(node: UpdateQueryNode): void {
    const table = isLocking(node) && node.table && RawNode.create(['', ' with (updlock)'], [node.table])
    super.visitUpdateQuery(table ? { ...node, table } : node)
  }

  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const prefix = prefixOf(node)
    if (prefix) this.visitNode(startsWith(prefix.column, prefix.text).toOperationNode())
    else super.visitBinaryOperation(node)
  }

  protected override visitCollate(node: CollateNode): void {
    if (node.collation.name === 'binary') this.append('collate Latin1_General_BIN2')
    else super.visitCollate(node)
  }

  protected override appendImmediateValue(value: unknown): void {
    // Without the N, a literal passes through the database's code page and loses its Arabic.
    if (typeof value === 'string') this.append('N')
    super.appendImmediateValue(typeof value === 'boolean' ? Number(value) : value)
  }
}

function withPaging(node: SelectQueryNode): SelectQueryNode {
  const { limit, offset, ...query } = node
  if (!limit && !offset) return node

  // FETCH refuses zero, and TOP would apply to only the first part of a union.
  const wantsNothing = limit && ValueNode.is(limit.limit) && limit.limit.value === 0
  if (limit && (wantsNothing || !offset) && !query.setOperations) {
    return { ...query, frontModifiers: [...(query.frontModifiers ?? []), clause('top (', limit.limit, ')')] }
  }
  const paging = [clause('offset ', offset?.offset ?? ValueNode.createImmediate(0), ' rows')]
  if (limit) paging.push(clause('fetch next ', limit.limit, ' rows only'))
  return {
    ...query,
    orderBy: query.orderBy ?? anyOrder,
    endModifiers: [...paging, ...(query.endModifiers ?? [])],
  }
}

function clause(before: string, value: OperationNode, after: string): SelectModifierNode {
  return SelectModifierNode.createWithExpression(RawNode.create([before, after], [value]))
}
