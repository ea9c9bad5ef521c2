import { hardDelete, planHardDelete } from '../../actions/files/hard-delete.ts'
import { findFile } from '../../db/files/load-file.ts'
import { displayTitle } from '../../domain/files/file.ts'
import { type HardDeleteObstacle, leadRetentionYears } from '../../domain/leads/erasure.ts'
import { archiveWindows } from '../../domain/workflow/archive-windows.ts'
import { CommandError, counted } from '../command.ts'
import { asSuperAdmin, dryRun } from '../erasure.ts'

function reason(obstacle: HardDeleteObstacle): string {
  const rule = `A file must have been archived for ${archiveWindows.hardDeleteDays} days`
  switch (obstacle.kind) {
    case 'not-archived':
      return `${rule}, and the status of this one is ${obstacle.status}.`
    case 'too-recent':
      return `${rule}, which this one will have been on ${obstacle.allowedFrom}.`
    case 'has-leads':
      return `It has ${counted(obstacle.count, 'lead')}. Leads are kept for ${leadRetentionYears} years, after which purge-leads removes them.`
  }
}

export function run(args: string[]): Promise<void> {
  return asSuperAdmin(args, 'SLUG', async ({ app, actor, operand, isConfirmed }) => {
    const file = await findFile(app.db, operand.trim().toLowerCase())
    if (!file) throw new CommandError(`No file has the slug "${operand}".`)
    const plan = isConfirmed
      ? await hardDelete(app, actor, file.id)
      : { ...(await planHardDelete(app.db, file, app.clock.now())), hasBlobsLeft: false }

    const name = `#${file.fileNumber} "${displayTitle(file, 'en')}"`
    if (plan.obstacle) throw new CommandError(`File ${name} cannot be deleted. ${reason(plan.obstacle)}`)
    const verb = isConfirmed ? 'Deleted' : 'Would delete'
    console.log(`${verb} file ${name}, with its history and ${counted(plan.paths.length, 'blob')}.`)
    for (const path of plan.paths) console.log(`  ${path}`)
    if (plan.hasBlobsLeft)
      console.log('Storage did not answer. The server will delete the blobs when it does.')
    if (!isConfirmed) console.log(dryRun)
  })
}
