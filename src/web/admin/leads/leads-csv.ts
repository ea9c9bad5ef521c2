import { exportLeads } from '../../../actions/leads/export-leads.ts'
import { readLeadQuery } from '../../../actions/leads/read-lead-query.ts'
import type { Db } from '../../../db/database.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import type { FileLabel } from '../../../domain/files/file.ts'
import type { ListedLead } from '../../../domain/leads/lead-filter.ts'
import type { AdminContext } from '../../env.ts'
import { type CsvCell, csvResponse } from '../csv.ts'
import { leadCells, leadColumns, withFiles } from './lead-record.ts'

async function* rowsOf(db: Db, batches: AsyncIterable<ListedLead[]>): AsyncGenerator<CsvCell[][]> {
  const files = new Map<string, FileLabel>()
  for await (const leads of batches) yield (await withFiles(db, leads, files)).map(leadCells)
}

/** For all files, or for the one that the path names. */
export async function leadsCsv(c: AdminContext): Promise<Response> {
  const { app, admin } = c.var
  requirePermission(admin, 'leads.export')
  const query = await readLeadQuery(app.db, {
    ...c.req.query(),
    file: c.req.param('ref') ?? c.req.query('file'),
  })
  const { file, days } = query
  return csvResponse(c, {
    fileName: `${[file?.slug, 'leads', days.from, days.to].filter(Boolean).join('_')}.csv`,
    header: leadColumns,
    batches: rowsOf(app.db, await exportLeads(app, admin, query)),
  })
}
