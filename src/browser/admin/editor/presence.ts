import { one } from '../dom.ts'
import { onContent } from '../htmx-events.ts'
import { formRevision, formUrl } from './requests.ts'

// A poll sent during the admin's own save may offer that save as a newer version.
onContent(() => {
  const offer = one('#show-newer')
  if (Number(offer?.dataset.revision) <= Number(formRevision())) offer?.remove()
})

addEventListener('pagehide', () => {
  if (one('#presence')) fetch(`${formUrl()}/presence`, { method: 'DELETE', keepalive: true }).catch(() => {})
})
