import { RawNode, type SelectQueryBuilder, type SelectQueryNode, sql } from 'kysely'
import { RolledBack } from '../errors.ts'

const modes = ['Shared', 'Exclusive'] as const
export type LockMode = (typeof modes)[number]

const markOf = (mode: LockMode): string => `/* ${mode} lock */`

/**
 * Makes a SELECT of one row, by its `Id`, first take a lock that lasts until the transaction ends. Many can hold
 * it as `Shared`, or one as `Exclusive`. To SQLite the mark is a comment, since it runs one transaction at a time.
 */
export function holding(mode: LockMode) {
  return <Schema, From extends keyof Schema, Row>(select: SelectQueryBuilder<Schema, From, Row>) =>
    select.modifyEnd(sql.raw(markOf(mode)))
}

/** The row of such a SELECT. It gives none when the lock was refused, as to a deadlock's victim. */
export function heldRow<Row>([row]: Row[]): Row {
  if (!row) throw new RolledBack('A lock was not granted.')
  return row
}

export function lockModeOf({ endModifiers = [] }: SelectQueryNode): LockMode | undefined {
  const texts = endModifiers.map(({ rawModifier: raw }) => raw && RawNode.is(raw) && raw.sqlFragments[0])
  return modes.find((mode) => texts.includes(markOf(mode)))
}
