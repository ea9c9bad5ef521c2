import { findAccount } from '../../actions/accounts/find-account.ts'
import { eraseLead } from '../../actions/leads/erase-lead.ts'
import { syncLedger } from '../../actions/leads/ledger/sync.ts'
import { findTraces } from '../../actions/leads/traces.ts'
import type { Db } from '../../db/database.ts'
import { listSponsors } from '../../db/sponsors/sponsors.ts'
import { canonicalAddress } from '../../services/mail/address.ts'
import { CommandError, counted } from '../command.ts'
import { asSuperAdmin, dryRun } from '../erasure.ts'

// The address itself is never printed, since a command's output often ends up in a log.
function described(leads: number, mails: number, mentions: number): string {
  const inFolder = `${counted(mails, 'message')} in the mail folder`
  return `${counted(leads, 'lead')}, ${inFolder} and ${counted(mentions, 'mention')} in comments and stored errors`
}

const notFound = 'The address was not found. Check its spelling, unless it has already been erased.'

async function otherUses(db: Db, address: string): Promise<string[]> {
  const sponsors = (await listSponsors(db)).filter((each) => canonicalAddress(each.contactEmail) === address)
  return [
    ...((await findAccount(db, address)) ? ['the sign-in of a control panel account'] : []),
    ...sponsors.map((sponsor) => `the contact of the sponsor ${sponsor.name}`),
  ]
}

export function run(args: string[]): Promise<void> {
  return asSuperAdmin(args, 'EMAIL', async ({ app, connection, actor, operand, isConfirmed }) => {
    const address = canonicalAddress(operand)
    if (!address) throw new CommandError('EMAIL is not an email address.')
    for (const use of await otherUses(app.db, address))
      console.log(`The address is also ${use}, which stays.`)

    if (!isConfirmed) {
      const { leads, mails, mentions } = await findTraces(app, address)
      console.log(`Would erase ${described(leads.length, mails, mentions.length)}.`)
      if (leads.length + mails + mentions.length === 0) console.log(notFound)
      for (const lead of leads) console.log(`  lead ${lead.id}, captured ${lead.createdAt}`)
      if (leads.length > 0)
        console.log('Emailed links would stop working, and whoever got a lead would be told.')
      return console.log(dryRun)
    }
    const { leads, mails, mentions, notices } = await eraseLead(app, actor, address)
    console.log(`Erased ${described(leads, mails, mentions)}.`)
    if (leads + mails + mentions === 0) console.log(notFound)
    if (notices > 0)
      console.log(`The server will send ${counted(notices, 'notice')} to the CRM and sponsors.`)
    await connection.dialect.forgetDeleted(app.db)
    await syncLedger(app).catch((error) => {
      throw new CommandError(
        `The ledger does not have this erasure yet, so a restore would undo it. The server writes it as soon as it can. ${error.message}`,
      )
    })
  })
}
