import { exportLeads, readDays } from '../../../actions/leads/export-leads.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import type { AdminContext } from '../../env.ts'
import { type CsvCell, csvResponse } from '../csv.ts'
import { fileParam } from '../files/file-param.ts'
import { leadCells, leadColumns } from './lead-record.ts'

async function* rowsOf(batches: AsyncIterable<Lead[]>, file: FounderFile): AsyncGenerator<CsvCell[][]> {
  for await (const leads of batches)
    yield leads.map((lead) => [...leadCells(lead), displayTitle(file, lead.lang)])
}

export async function leadsCsv(c: AdminContext): Promise<Response> {
  const { app, admin } = c.var
  requirePermission(admin, 'leads.export')
  const file = await fileParam(c)
  const days = readDays(c.req.query())
  return csvResponse(c, {
    fileName: `${[file.slug, 'leads', days.from, days.to].filter(Boolean).join('_')}.csv`,
    header: [...leadColumns, 'fileTitle'],
    batches: rowsOf(await exportLeads(app, admin, file, days), file),
  })
}
