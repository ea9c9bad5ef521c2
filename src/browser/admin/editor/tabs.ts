import htmx from 'htmx.org'
import { all, on, one } from '../dom.ts'
import { formRevision, formUrl, onDrawn, send } from './requests.ts'
import { isEdited } from './typing.ts'

let current = one('#editor-tabs [aria-selected="true"]')?.dataset.tab

function markCurrentTab(): void {
  if (!current) return
  const panel = one(`#panel-${current}`) ?? one('#panel-record')
  for (const tab of all('#editor-tabs [role="tab"]')) {
    tab.ariaSelected = String(tab.dataset.tab === current)
    tab.tabIndex = tab.dataset.tab === current ? 0 : -1
  }
  for (const part of all('.editor-panel, #editor-form'))
    part.toggleAttribute('data-current', part.contains(panel))
  panel?.setAttribute('aria-labelledby', `tab-${current}`)
  one('#editor-tab')?.setAttribute('value', current)
}

/** All of the form is always in the page, so a tab opens at once. The server then brings it up to date. */
function redrawTab(): void {
  send(() => {
    if (isEdited() || one('#editor[data-unsaved]') || !one(`#panel-${current}`))
      return { intent: 'tab', isQuiet: true }
    const body = new URLSearchParams({ revision: formRevision() })
    return { method: 'GET', url: `${formUrl()}/tabs/${current}`, body, isQuiet: true }
  })
}

function loadRecordPanel(): void {
  const record = one('#panel-record')
  // Emptying it also ends the Leads tab's polling.
  if (!record?.hasAttribute('data-current')) record?.replaceChildren()
  else if (!record.firstElementChild) {
    const skeleton = record.appendChild(document.createElement('div'))
    skeleton.className = 'skeleton'
    htmx.ajax('GET', `${formUrl()}/tabs/${current}`, {
      source: skeleton,
      target: skeleton,
      swap: 'outerHTML',
    })
  }
}

function open(tab: string | undefined): void {
  if (tab === current) return
  current = tab
  markCurrentTab()
  // Scroll up, so that the new tab is shown from its top.
  scrollBy(0, Math.min(0, one('#editor')?.getBoundingClientRect().top ?? 0))
  history.replaceState(history.state, '', `?tab=${tab}`)
  one('#panel-record')?.replaceChildren()
  if (one('#editor-form[data-current]')) redrawTab()
  else loadRecordPanel()
}

/** A save may answer with errors or a question, which the Leads and History tabs would hide. */
export function showForm(): void {
  if (!one('#editor-form[data-current]')) open('metadata')
}

on<HTMLElement, MouseEvent>('click', '#editor-tabs [role="tab"]', (tab, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return
  event.preventDefault()
  open(tab.dataset.tab)
})

on<HTMLElement, KeyboardEvent>('keydown', '#editor-tabs [role="tab"]', (tab, event) => {
  if (event.key !== ' ') return
  event.preventDefault()
  tab.click()
})

on('reveal', '#editor-form .editor-panel', (panel) => open(panel.dataset.tab))
on('change', '[data-redraws-tab]', redrawTab)
// An answer marks the tab that was open when it was requested, so the current one is marked again.
onDrawn(markCurrentTab)
onDrawn(loadRecordPanel)
