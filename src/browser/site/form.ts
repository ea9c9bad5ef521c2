// Helps with the consent form, in the modal or on its own page.

import { suggestAddress } from '../../domain/leads/spelling.ts'
import { type Details, detailNames, keep, recall } from './memory.ts'

const find = <T extends HTMLElement>(selector: string): T | null =>
  document.querySelector<T>(`.consent ${selector}`)
const field = (name: string): HTMLInputElement => find(`[name="${name}"]`) as HTMLInputElement
const typed = (): Details => Object.fromEntries(detailNames.map((name) => [name, field(name).value]))

function fill(selector: string, template: string | null): void {
  const content = template && find<HTMLTemplateElement>(`template[data-${template}]`)?.content.cloneNode(true)
  find(selector)?.replaceChildren(...(content ? [content] : []))
}

function showSuggestion(): void {
  const suggestion = suggestAddress(field('email').value)
  if (suggestion === (find('[data-accept]')?.textContent ?? null)) return
  fill('[data-qc="email-suggestion"]', suggestion && 'suggestion')
  if (suggestion) find('[data-accept]')?.append(suggestion)
}

function showMemory(): void {
  fill('[data-memory]', recall('localStorage') ? 'known' : 'unknown')
}

let pause: ReturnType<typeof setTimeout> | undefined

function helpWith(form: HTMLFormElement): void {
  const kept = recall('sessionStorage') ?? recall('localStorage')
  for (const name of detailNames) field(name).value ||= kept?.[name] ?? ''
  showMemory()
  showSuggestion()

  form.addEventListener('input', () => {
    keep('sessionStorage', typed())
    // After a pause, because half an address often looks like a slip.
    clearTimeout(pause)
    pause = setTimeout(() => form.isConnected && showSuggestion(), 500)
  })
  form.addEventListener('change', showSuggestion)
  form.addEventListener('click', ({ target }) => {
    if (target === find('[data-accept]')) {
      field('email').value = (target as Element).textContent
      keep('sessionStorage', typed())
    } else if (target === find('[data-qc="forget-me"]')) {
      keep('localStorage', null)
      keep('sessionStorage', null)
      for (const name of detailNames) field(name).value = ''
      showMemory()
    } else return
    showSuggestion()
    field('email').focus()
  })
  form.addEventListener('submit', () => {
    if (recall('localStorage') || find('[data-qc="remember-me"]:checked')) keep('localStorage', typed())
  })
}

/** Call it whenever a step of the download has been put on the page. */
export function prepareStep(): void {
  const form = find('[data-memory]')?.closest('form')
  if (form) helpWith(form)
  const email = find('[data-qc="download-thanks"] bdi')?.textContent
  if (!email) return
  keep('sessionStorage', null)
  // This may be a corrected address.
  const remembered = recall('localStorage')
  if (remembered) keep('localStorage', { ...remembered, email })
}
