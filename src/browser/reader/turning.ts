import { all, one } from '../admin/dom.ts'
import { onContent, onHtmx } from '../admin/htmx-events.ts'

// The address holds the place. A turn changes the address, and then brings the reader to it.

declare const htmx: { ajax(method: string, url: string, options: object): Promise<void> }

const placeKeys = ['read', 'beside', 'page', 'size']

const shownPlace = (reader: HTMLElement): URLSearchParams => new URLSearchParams(reader.dataset.place)
const addressed = (): URLSearchParams => new URLSearchParams(location.search)

/** The place on its way, which a quick second key press must count from. */
let wanted: URLSearchParams | null = null

/** Replaces the address, so that Back leaves the screen instead of turning every page again. */
function remember(place: URLSearchParams): URLSearchParams {
  const query = addressed()
  for (const key of placeKeys) {
    const value = place.get(key)
    if (value) query.set(key, value)
    else query.delete(key)
  }
  try {
    history.replaceState(history.state, '', `?${query}#reader`)
  } catch {
    // Safari refuses after a hundred changes in quick succession, as a held key makes.
  }
  return query
}

export async function turnTo(place: URLSearchParams): Promise<void> {
  const reader = one('#reader')
  if (!reader) return
  wanted = place
  const url = `${reader.dataset.url}?${remember(place)}&strip=${reader.dataset.strip}`
  await htmx.ajax('GET', url, { source: reader, target: reader, swap: 'outerMorph' })
  if (wanted !== place) return
  wanted = null
  // The server may have chosen the last page instead, or not have answered.
  remember(shownPlace(reader))
  one<HTMLFormElement>('#reader-pager')?.reset()
}

export function turnPage(choose: (page: number, last: number) => number): void {
  const reader = one('#reader')
  if (!reader) return
  const place = new URLSearchParams(wanted ?? shownPlace(reader))
  const last = Number(reader.dataset.lastPage)
  const from = Number(place.get('page'))
  const to = Math.max(1, Math.min(last, choose(from, last)))
  place.set('page', String(to))
  if (to !== from) turnTo(place)
}

/** Scrolls the strip alone, where `scrollIntoView` would move the window too. */
function reveal(thumbnail: HTMLElement, strip: HTMLElement): void {
  const [inner, outer] = [thumbnail.getBoundingClientRect(), strip.getBoundingClientRect()]
  const margin = 24
  const excess = (start: 'top' | 'left', end: 'bottom' | 'right'): number =>
    Math.min(0, inner[start] - outer[start] - margin) || Math.max(0, inner[end] - outer[end] + margin)
  strip.scrollBy(excess('left', 'right'), excess('top', 'bottom'))
}

let before: { reader?: HTMLElement; place?: string; count?: number } = {}
let focusWasIn: Element | null | undefined

onHtmx('before:swap', () => {
  focusWasIn = document.activeElement?.closest('#reader-strip, #reader-panes')
})

onContent(() => {
  const reader = one('#reader')
  if (!reader) return
  const place = shownPlace(reader)
  const hasTurned = reader.dataset.place !== before.place
  const isRedrawn = !!before.reader && reader !== before.reader
  const thumbnails = all('[data-page]', one('#reader-strip') ?? reader)
  const current = thumbnails.find(({ dataset }) => dataset.page === place.get('page'))
  // The strip is one stop for the Tab key, however many pages it has.
  const stop = current ?? thumbnails.at(-1)
  for (const thumbnail of thumbnails) {
    thumbnail.ariaCurrent = thumbnail === current ? 'page' : null
    thumbnail.tabIndex = thumbnail === stop ? 0 : -1
  }
  const strip = one('#reader-strip')
  if (strip && stop && (hasTurned || isRedrawn || thumbnails.length !== before.count)) reveal(stop, strip)
  if (hasTurned) for (const sheet of all('.reader-sheet')) sheet.scrollTop = 0

  const isFocusLost = document.activeElement === document.body
  if (focusWasIn?.id === 'reader-strip' && (hasTurned || isFocusLost)) stop?.focus({ preventScroll: true })
  else if (focusWasIn && isFocusLost) one('.reader-sheet')?.focus({ preventScroll: true })
  focusWasIn = null
  before = { reader, place: reader.dataset.place, count: thumbnails.length }

  // The whole screen was asked for before the last turn, and has come back with the older place.
  const address = addressed()
  if (isRedrawn && address.has('read') && placeKeys.some((key) => address.get(key) !== place.get(key)))
    turnTo(address)
})
