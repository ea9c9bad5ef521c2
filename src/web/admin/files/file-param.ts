import { findFile } from '../../../db/files/load-file.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import type { AdminContext } from '../../env.ts'

/** The file that a route's `:ref`, a slug or an id, names. */
export async function fileParam(c: AdminContext): Promise<FounderFile> {
  return orNotFound(await findFile(c.var.app.db, c.req.param('ref') ?? ''))
}
