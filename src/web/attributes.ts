import { escapeToBuffer, type StringBuffer } from 'hono/utils/html'

export type Attributes = Record<string, string | number | boolean | null | undefined>

function escaped(value: string): string {
  if (!/[&<>'"]/.test(value)) return value
  const buffer: StringBuffer = ['']
  escapeToBuffer(value, buffer)
  return buffer.join('')
}

/** HTML attributes, each with a space before it. `true` gives the bare name; `false` and null give nothing. */
export function attributes(values: Attributes): string {
  let html = ''
  for (const name in values) {
    const value = values[name]
    if (value === true) html += ` ${name}`
    else if (value !== false && value !== null && value !== undefined)
      html += ` ${name}="${escaped(String(value))}"`
  }
  return html
}
