import { instantInZone } from '../../domain/time-zones.ts'
import { on, one } from './dom.ts'

// Shows in UTC the time that is being picked in the admin's own zone.
on<HTMLInputElement>('input', '[data-time-zone]', ({ value, dataset, id }) => {
  const shown = new Date(`${value}Z`).toJSON()
  const instant = shown && instantInZone(shown, dataset.timeZone ?? 'UTC')
  const style = { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' } as const
  const text = instant ? `${new Date(instant).toLocaleString(dataset.locale, style)} ${dataset.utc}` : ''
  one(`output[for="${id}"]`)?.replaceChildren(text)
})
