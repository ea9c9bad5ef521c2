import { editChangesStatus } from '../../../../domain/workflow/states.ts'
import type { Attributes } from '../../../attributes.ts'
import { confirmFirst } from '../../confirm.ts'
import type { Screen } from './screen.ts'

type StatusWarning = Screen['t']['offline'] & {
  /** Each question has its own intent, so that agreeing to one does not answer the other. */
  intent: 'save-offline' | 'save-withdraw'
  hooks: { dialog: string; bar: string }
}

/** What the admin must know first, if a change would take the file off the site or out of the review queue. */
export function statusWarning({ file, t }: Pick<Screen, 'file' | 't'>): StatusWarning | null {
  if (!editChangesStatus(file)) return null
  return file.status === 'published'
    ? { ...t.offline, intent: 'save-offline', hooks: { dialog: 'offline-confirmation', bar: 'live-warning' } }
    : { ...t.unqueue, intent: 'save-withdraw', hooks: { dialog: 'queue-confirmation', bar: 'queue-warning' } }
}

/** Makes the browser script ask before such a change. */
export function askIfStatusChanges(screen: Screen): Attributes {
  const warning = statusWarning(screen)
  return warning ? confirmFirst(warning) : {}
}
