import { purgeLeads } from '../../actions/leads/purge-leads.ts'
import { countLeads } from '../../db/leads/lead-removal.ts'
import { erasureRequests, leadsOfPerson } from '../../db/leads/people.ts'
import { leadRetentionCutoff } from '../../domain/leads/erasure.ts'
import { counted } from '../command.ts'
import { asSuperAdmin, dryRun } from '../erasure.ts'

export function run(args: string[]): Promise<void> {
  return asSuperAdmin(args, null, async ({ app, connection, actor, isConfirmed }) => {
    const capturedBy = leadRetentionCutoff(app.clock.now())
    for (const { id, email } of await erasureRequests(app.db)) {
      const [first] = await leadsOfPerson(app.db, email)
      if (first && first.createdAt <= capturedBy)
        console.log(
          `The person of lead ${id} has asked for erasure. Their leads stay: run erase-lead for them.`,
        )
    }
    if (!isConfirmed) {
      const count = await countLeads(app.db, { capturedBy })
      return console.log(`Would delete ${counted(count, 'lead')} captured up to ${capturedBy}.\n${dryRun}`)
    }
    const count = await purgeLeads(app, actor)
    console.log(`Deleted ${counted(count, 'lead')} captured up to ${capturedBy}.`)
    // Also with nothing deleted, since it finishes a run that was cut short.
    await connection.dialect.forgetDeleted(app.db)
  })
}
