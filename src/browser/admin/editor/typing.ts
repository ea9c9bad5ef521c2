import { all, type Control, one } from '../dom.ts'

/** By id, a control's value, or whether it is ticked. */
export type Snapshot = Map<string, string | boolean>

export const controls = '#editor-form [id][name]:not(button, [type="file"], [type="hidden"])'

function isBox(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio'
}

function stateOf(control: Control): string | boolean {
  return isBox(control) ? control.checked : control.value
}

function asRendered(control: Control): string | boolean {
  if (control instanceof HTMLSelectElement) return one<HTMLOptionElement>('[selected]', control)?.value ?? ''
  return isBox(control) ? control.defaultChecked : control.defaultValue
}

export function snapshot(): Snapshot {
  return new Map(all<Control>(controls).map((control) => [control.id, stateOf(control)]))
}

export function typedSince(earlier: Snapshot): Snapshot {
  return new Map([...snapshot()].filter(([id, state]) => earlier.get(id) !== state))
}

/** Gives the swapped controls the server's values, except those that the admin changed during the request. */
export function showServerValues(swapped: HTMLElement[], newer: Snapshot): void {
  for (const control of all<Control>(controls)) {
    if (!swapped.some((part) => part.contains(control))) continue
    const state = newer.get(control.id) ?? asRendered(control)
    // Assigning even the same text would move the caret.
    if (state !== stateOf(control))
      Object.assign(control, isBox(control) ? { checked: state } : { value: state })
  }
}

export function formBody(): URLSearchParams {
  const entries = [...new FormData(one<HTMLFormElement>('#editor-form') ?? undefined)]
  return new URLSearchParams(entries as string[][])
}

export function isEdited(): boolean {
  return !!one('#save-bar[data-edited]')
}

export function markEdited(): void {
  one('#save-bar')?.setAttribute('data-edited', '')
}
