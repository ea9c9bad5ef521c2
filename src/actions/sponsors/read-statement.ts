import { backedFiles } from '../../db/sponsors/backed-files.ts'
import { countHandedIn } from '../../db/sponsors/handed-people.ts'
import { statementFrom } from '../../db/sponsors/statements.ts'
import { Refusal } from '../../domain/refusal.ts'
import { isMonth, type Month, monthOf } from '../../domain/sponsors/month.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { drawUpStatement, type Statement } from '../../domain/sponsors/statement.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { statementWording } from '../../i18n/sponsors/statement.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'
import { closeMonths } from './close-months.ts'

export type ShownStatement = Statement & { isFinal: boolean }

function refuseMonth(reason: 'badMonth' | 'futureMonth'): never {
  throw new Refusal([wordedProblem('month', 'INVALID_DATE', statementWording, (t) => t[reason])])
}

/** With no month given, it is this month's, which supposes that nothing changes until its end. */
export async function readStatement(app: App, sponsor: Sponsor, typedMonth = ''): Promise<ShownStatement> {
  const { db } = app
  const now = app.clock.now()
  const month: Month = latinDigits(typedMonth).trim() || monthOf(now)
  if (!isMonth(month)) refuseMonth('badMonth')

  await closeMonths(db, sponsor.id, now)
  const stored = await statementFrom(db, sponsor.id, month)
  if (stored?.month === month) return { ...stored, isFinal: true }
  if (month > monthOf(now)) refuseMonth('futureMonth')
  // An ended month is not stored only if it lies before the sponsor's first file.
  if (month < monthOf(now)) return { ...drawUpStatement(stored ?? sponsor, month, [], 0), isFinal: true }

  const people = await countHandedIn(db, sponsor.id, month)
  return { ...drawUpStatement(sponsor, month, await backedFiles(db, sponsor.id), people), isFinal: false }
}
