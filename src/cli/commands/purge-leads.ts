import { purgeLeads } from '../../actions/leads/purge-leads.ts'
import { countLeads } from '../../db/leads/lead-removal.ts'
import { leadRetentionCutoff } from '../../domain/leads/erasure.ts'
import { counted } from '../command.ts'
import { asSuperAdmin, dryRun } from '../erasure.ts'

export function run(args: string[]): Promise<void> {
  return asSuperAdmin(args, null, async ({ app, connection, actor, isConfirmed }) => {
    const capturedBy = leadRetentionCutoff(app.clock.now())
    if (!isConfirmed) {
      const count = await countLeads(app.db, { capturedBy })
      return console.log(`Would delete ${counted(count, 'lead')} captured up to ${capturedBy}.\n${dryRun}`)
    }
    const count = await purgeLeads(app, actor)
    console.log(`Deleted ${counted(count, 'lead')} captured up to ${capturedBy}.`)
    if (count > 0) await connection.dialect.forgetDeleted(app.db)
  })
}
