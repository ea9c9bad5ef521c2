import { one } from '../dom.ts'
import { focusField } from '../forms.ts'
import { send } from './requests.ts'
import './live-hints.ts'
import './wait-then-press.ts'
import './presence.ts'
import { keptTyping } from './recovery.ts'
import './saving.ts'
import './tabs.ts'
import './topics.ts'
import { isEdited } from './typing.ts'
import './uploads.ts'

const scanPollMs = 5000

async function start(): Promise<void> {
  const linked = location.hash.startsWith('#field-') && document.getElementById(location.hash.slice(1))
  const kept = keptTyping()
  if (kept && !isEdited()) {
    kept.set('tab', one<HTMLInputElement>('#editor-tab')?.value ?? '')
    await send(() => ({ intent: 'recover', body: kept }))
  }
  if (linked) focusField(linked)

  setInterval(() => {
    if (one('[data-scan="pending"]') && !document.hidden) send(() => ({ intent: 'redraw', isQuiet: true }))
  }, scanPollMs)
}

if (one('#editor')) start()
