import { markAbsent, markPresent, othersPresent } from '../../db/files/presence.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { plus, second } from '../../domain/time.ts'
import type { App } from '../app.ts'

// The screen calls every 15 seconds, but browsers slow a background tab's timers to one a minute.
const goneAfter = 75 * second

/** Notes that the admin has the file open, and answers the names of the others who do. */
export async function joinFile({ db, clock }: App, admin: Admin, fileId: string): Promise<string[]> {
  const visit = { fileId, adminId: admin.id }
  await markPresent(db, visit, clock.now())
  // Someone seen in the future was seen before the clock went back.
  return othersPresent(db, visit, plus(clock.now(), -goneAfter), plus(clock.now(), goneAfter))
}

export function leaveFile({ db }: App, admin: Admin, fileId: string): Promise<void> {
  return markAbsent(db, { fileId, adminId: admin.id })
}
