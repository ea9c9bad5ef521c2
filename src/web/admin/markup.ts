import { html } from 'hono/html'

/** A user's text as HTML that can stand inside a sentence of either direction. */
export function isolated(text: string): string {
  return String(html`<bdi>${text}</bdi>`)
}
