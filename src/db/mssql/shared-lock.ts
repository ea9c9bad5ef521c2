import { type OperationNode, type RawNode, type SelectQueryNode, sql } from 'kysely'
import { lockModeOf } from '../query/shared-lock.ts'

const part = (node: OperationNode | undefined) => ({ toOperationNode: () => node as OperationNode })

/**
 * What goes before a SELECT that `holding` marked, or null for any other. The lock is an application lock, which
 * neither snapshot reads nor optimized locking shortens. The SELECT runs after it, and sees what it waited for.
 *
 * The hint makes everyone lock the row first and the name second. Otherwise a foreign key's check could wait
 * for a writer of the row, while that writer waits for the name.
 */
export function lockBefore(node: SelectQueryNode): RawNode | null {
  const mode = lockModeOf(node)
  if (!mode) return null
  const [from, where] = [part(node.from), part(node.where)]
  return sql`declare @name nvarchar(255), @answer int;
    select @name = concat('founder-files ', "Id") ${from} with (repeatableread, rowlock) ${where};
    if @name is not null exec @answer = sp_getapplock @name, ${sql.raw(`'${mode}'`)}, 'Transaction';
    if @answer >= 0 `.toOperationNode()
}
