import { on, one } from '../admin/dom.ts'
import { onHtmx } from '../admin/htmx-events.ts'
import { turnPage, turnTo } from './turning.ts'

const hasModifier = (event: MouseEvent | KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey || event.shiftKey

on<HTMLAnchorElement, MouseEvent>('click', 'a[href$="#reader"]', (link, event) => {
  const reader = one('#reader')
  if (!reader || hasModifier(event) || `${link.pathname}/reader` !== reader.dataset.url) return
  event.preventDefault()
  if (link.dataset.step) return turnPage((page) => page + Number(link.dataset.step))
  turnTo(new URLSearchParams(link.search))
  if (reader.contains(link)) return
  reader.scrollIntoView()
  one('.reader-sheet')?.focus({ preventScroll: true })
})

on<HTMLFormElement>('submit', '#reader-pager', (form, event) => {
  event.preventDefault()
  turnTo(new URLSearchParams([...new FormData(form)] as string[][]))
})

function fillsMiddleOfWindow(element: HTMLElement): boolean {
  const { top, bottom } = element.getBoundingClientRect()
  return top < innerHeight / 2 && bottom > innerHeight / 2
}

/** By how many pages each key turns, with the focus on `target`. */
function stepsAt(target: HTMLElement, reader: HTMLElement): Record<string, number> {
  const forward = document.dir === 'rtl' ? -1 : 1
  const arrows = { ArrowRight: forward, ArrowLeft: -forward }
  // With nothing in focus, the other keys scroll the window.
  if (target.matches('body, main')) return fillsMiddleOfWindow(reader) ? arrows : {}
  if (!reader.contains(target) || target.closest('input, textarea, select, dialog')) return {}
  const scrollsSideways = target.matches('.reader-sheet') && target.scrollWidth > target.clientWidth
  return {
    ...(!scrollsSideways && arrows),
    ...(target.closest('#reader-strip') && { ArrowDown: 1, ArrowUp: -1 }),
    PageDown: 1,
    PageUp: -1,
    Home: -Infinity,
    End: Infinity,
  }
}

on<HTMLElement, KeyboardEvent>('keydown', '*', (target, event) => {
  const reader = one('#reader')
  const step = reader && !hasModifier(event) && !one('dialog:modal') && stepsAt(target, reader)[event.key]
  if (!step) return
  event.preventDefault()
  turnPage((page) => page + step)
})

// Writing or resolving a comment changes the marks on the thumbnails.
onHtmx('finally:request', ({ request, response }) => {
  if (request.method === 'POST' && request.action.includes('/comments') && response && response.status < 300)
    document.body.dispatchEvent(new Event('reader-stale'))
})
