import { ok } from './given.js'

/** An element's text, with its white space as a reader sees it. */
export function words(element) {
  return element.textContent
    .replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
}

export function textsOf(parent, selector) {
  return [...parent.querySelectorAll(selector)].map(words)
}

/** Sends the form around a control as htmx would, with its hidden fields. */
export function press(client, control, fields = {}) {
  const form = control.closest('form')
  const hidden = [...form.querySelectorAll('[type="hidden"]')].map((input) => [input.name, input.value])
  return client.submit(form.getAttribute('hx-post'), { ...Object.fromEntries(hidden), ...fields })
}

/** The newest entry of History about a field. */
export async function historyEntry(client, file, field) {
  return (await client.fragment(`${file.url}/history`)).find(`[data-field="${field}"]`)
}

export async function retitle(client, file, title) {
  return ok(await client.patch(file.url, { langs: { en: { title } } }))
}

export async function setLanguage(world, client, lang) {
  await world.db.updateTable('AdminUser').set({ Lang: lang }).where('Id', '=', client.admin.id).execute()
}
