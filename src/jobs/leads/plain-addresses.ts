import { setImmediate as nextTurn } from 'node:timers/promises'
import type { App } from '../../actions/app.ts'
import { firstWordingAddresses, respellAddress } from '../../db/leads/old-addresses.ts'
import { readState, writeState } from '../../db/state.ts'
import { canonicalAddress } from '../../services/mail/address.ts'

/** The first release could store an address with a stray mark, which would make one person look like two. */
export async function makeAddressesPlain({ db }: App): Promise<void> {
  if (await readState(db, 'plain-addresses')) return
  for await (const page of firstWordingAddresses(db)) {
    for (const { id, email } of page.filter((lead) => /[^!-~]/.test(lead.email))) {
      const plain = canonicalAddress(email)
      if (plain && plain !== email) await respellAddress(db, id, plain)
    }
    await nextTurn()
  }
  await writeState(db, 'plain-addresses', 'done')
}
