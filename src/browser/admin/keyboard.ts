import { all, on, one } from './dom.ts'

on<HTMLElement, KeyboardEvent>('keydown', 'body', (_, event) => {
  if (event.key === 'Escape') {
    for (const tip of all('.has-tip:is(:hover, :focus-within)')) tip.setAttribute('data-tip-dismissed', '')
  }
  // Also by the key's position, because on an Arabic layout that key does not type an S.
  const isS = event.key.toLowerCase() === 's' || (event.code === 'KeyS' && !/^[a-z]$/i.test(event.key))
  const save = one<HTMLButtonElement>('[data-save]')
  if (isS && (event.ctrlKey || event.metaKey) && save) {
    event.preventDefault()
    if (!one('dialog:modal')) save.click()
  }
})

on<HTMLElement, KeyboardEvent>('keydown', '*', (target, event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey) return
  if (target.matches('input:not([type="checkbox"], [type="radio"]), textarea, select, dialog *')) return
  const search = all<HTMLInputElement>('[type="search"]').find((input) => input.offsetParent)
  if (!search) return
  event.preventDefault()
  search.focus()
  search.select()
})

on<HTMLElement, KeyboardEvent>('keydown', '[role="tab"]', (tab, event) => {
  const tabs = all('[role="tab"]', tab.closest('[role="tablist"]') ?? tab)
  const index = tabs.indexOf(tab)
  const step = document.dir === 'rtl' ? -1 : 1
  const moves: Record<string, number> = {
    ArrowRight: index + step,
    ArrowLeft: index - step,
    Home: 0,
    End: -1,
  }
  const move = moves[event.key]
  if (move === undefined || event.altKey || event.metaKey) return
  event.preventDefault()
  const next = tabs.at(move % tabs.length)
  next?.focus()
  next?.click()
})

for (const type of ['focusout', 'pointerleave']) {
  on(type, '[data-tip-dismissed]', (tip) => tip.removeAttribute('data-tip-dismissed'))
}

let cameFrom: HTMLElement | null = null

/** Moves focus to the status bar's last button, the next action. From the bar, moves it back. */
function toggleStatusFocus(): void {
  const bar = one('#status-bar-card')
  const goesBack = bar?.contains(document.activeElement) && cameFrom?.isConnected
  const next = goesBack ? cameFrom : (all('#status-bar-card button:enabled').at(-1) ?? bar)
  cameFrom = goesBack ? null : (document.activeElement as HTMLElement)
  next?.focus()
}

// A function key is the same on every layout. Alt+Shift switches layouts, and Ctrl+Alt types AltGr's characters.
on<HTMLElement, KeyboardEvent>('keydown', 'body:has(#status-bar)', (_, event) => {
  if (event.key !== 'F2' || event.repeat || event.altKey || event.ctrlKey || one('dialog:modal')) return
  event.preventDefault()
  toggleStatusFocus()
})
on('click', '[data-to-status]', toggleStatusFocus)
