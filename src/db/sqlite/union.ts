import { isDeepStrictEqual } from 'node:util'
import {
  AliasNode,
  ColumnNode,
  IdentifierNode,
  type OperationNode,
  type RawBuilder,
  ReferenceNode,
  SelectionNode,
  type SelectQueryNode,
  sql,
} from 'kysely'
import type { Combined } from '../engine/combined.ts'
import { rowMaker } from '../query/row-maker.ts'

type Sql = RawBuilder<unknown>

/** One SELECT, made ready to be a table in a larger one. */
interface Part {
  table: Sql
  /** `name` is what the SELECT calls it, and `alias` what the union does. The first `asked` are the caller's. */
  columns: { name: string; alias: string }[]
  asked: number
  order: Sql[]
}

const asSql = (node: OperationNode): Sql => sql`${{ toOperationNode: () => node }}`

function nameOf(node: OperationNode): string {
  if (AliasNode.is(node) && IdentifierNode.is(node.alias)) return node.alias.name
  if (ReferenceNode.is(node) && ColumnNode.is(node.column)) return node.column.column.name
  throw new Error('A SELECT that is read together with others must name each of its columns.')
}

function partOf(query: SelectQueryNode, number: number): Part {
  const selected = (query.selections ?? []).map(({ selection }): OperationNode => selection)
  const asked = selected.length
  const aliasAt = (place: number): string => `p${number}c${place}`

  // A table has no order, so the union sorts by the same values. It can only sort by what it selects.
  const order = (query.orderBy?.items ?? []).map(({ orderBy: key, direction }) => {
    const bareName = ReferenceNode.is(key) && !key.table && nameOf(key)
    let place = selected.findIndex((each) => nameOf(each) === bareName || isDeepStrictEqual(each, key))
    if (place < 0)
      place = selected.push(AliasNode.create(key, IdentifierNode.create(`by${selected.length}`))) - 1
    return sql`${sql.id(aliasAt(place))} ${direction ? asSql(direction) : sql`asc`}`
  })
  const table: SelectQueryNode = {
    ...query,
    selections: selected.map((each) => SelectionNode.create(each as AliasNode)),
    orderBy: query.limit || query.offset ? query.orderBy : undefined,
  }
  return {
    table: sql`${asSql(table)} as ${sql.id(`p${number}`)}`,
    columns: selected.map((each, place) => ({ name: nameOf(each), alias: aliasAt(place) })),
    asked,
    order,
  }
}

/**
 * One statement that gives the rows of several SELECTs. Each has columns of its own, which are null in the
 * others' rows. The first branch has no rows: SQLite takes the columns' names and types from it.
 */
export function unionOf(queries: SelectQueryNode[]): Combined {
  const parts = queries.map(partOf)
  const named = parts.flatMap(({ columns }, number) =>
    columns.map(({ name, alias }) => sql`${sql.id(`p${number}`, name)} as ${sql.id(alias)}`),
  )
  const tables = sql.join(parts.map(({ table }) => table))
  const heading = sql`select 0 as "part", ${sql.join(named)} from ${tables} where 1 = 0`
  const branches = parts.map((part, number) => {
    const cells = parts.flatMap((each) =>
      each.columns.map(({ name }) => (each === part ? sql.id(name) : sql`null`)),
    )
    return sql`select ${sql.lit(number)}, ${sql.join(cells)} from ${part.table}`
  })
  const keys = parts.flatMap(({ order }) => order)
  const orderBy = keys.length > 0 ? sql` order by ${sql.join(keys)}` : sql``
  const makers = parts.map(({ columns, asked }) =>
    rowMaker(columns.slice(0, asked), ({ alias }) => `cells.${alias}`),
  )

  return {
    statement: sql`${sql.join([heading, ...branches], sql` union all `)}${orderBy}`,
    bind: (parameters) => [...parameters, ...parameters],
    split: (rows) => makers.map((toRow, number) => rows.filter((row) => row.part === number).map(toRow)),
  }
}
