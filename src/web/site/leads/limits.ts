import { type Capture, captureLead } from '../../../actions/leads/capture-lead.ts'
import type { Submission } from '../../../actions/leads/read-submission.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { hour } from '../../../domain/time.ts'
import { clientAddress } from '../../client-address.ts'
import type { WebContext } from '../../env.ts'
import { type RateLimit, rateLimit, withinLimits } from '../../rate-limit.ts'

// 200 people behind one address at an event can each take five files, and a keen reader can take twenty.
const perVisitorAddress = rateLimit({ limit: 1000, windowMs: hour })
const perInbox = rateLimit({ limit: 20, windowMs: 6 * hour })
const perInboxAndFile = rateLimit({ limit: 5, windowMs: 6 * hour })

/** Tags and dots make new addresses for one inbox. */
function inboxOf(email: string): string {
  const [local = '', domain = ''] = email.split('@')
  const name = local.replace(/\+.*/, '')
  return /^g(oogle)?mail\.com$/.test(domain) ? `${name.replaceAll('.', '')}@gmail.com` : `${name}@${domain}`
}

/** Only a new lead, which sends an email, counts against the limits. */
export function captureWithinLimits(
  c: WebContext,
  file: FounderFile,
  submission: Submission,
): Promise<Capture | null> {
  const { app, lang } = c.var
  const inbox = inboxOf(submission.email)
  const limits: [RateLimit, string][] = [
    [perVisitorAddress, clientAddress(c)],
    [perInbox, inbox],
    [perInboxAndFile, `${inbox} ${file.id}`],
  ]
  const capture = (): Promise<Capture | null> => captureLead(app, file, lang, submission)
  return withinLimits(app, limits, capture, (result) => result?.isNew === true)
}
