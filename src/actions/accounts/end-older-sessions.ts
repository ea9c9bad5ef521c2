import { deleteAllSessions } from '../../db/accounts/sessions.ts'
import { readState, writeState } from '../../db/state.ts'
import { sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'

/** Signs everyone out at the first start with a new `APP_SECRET`, since the old one may have leaked. */
export async function endOlderSessions({ db, settings }: App): Promise<void> {
  const mark = sign(settings.secret, 'secret-in-use', '')
  const stored = await readState(db, 'secret-in-use')
  if (stored === mark) return
  // An installation from before the mark has none, and may be changing its secret as it upgrades.
  if (stored !== null || settings.previousSecrets.length > 0) await deleteAllSessions(db)
  await writeState(db, 'secret-in-use', mark)
}
