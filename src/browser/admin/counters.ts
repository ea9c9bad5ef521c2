import { cleanWith } from '../../domain/files/cleaning.ts'
import { lengthState, textRuleOf } from '../../domain/files/field-rules.ts'
import { all, on } from './dom.ts'
import { onContent } from './htmx-events.ts'

/** In an attribute the parser takes only whole names, as the server does: `&copyright;` is not `©right;`. */
function decodeEntity(entity: string): string {
  const template = document.createElement('template')
  template.innerHTML = `<i title="${entity}"></i>`
  return template.content.firstElementChild?.getAttribute('title') ?? entity
}

export function recount(): void {
  for (const counter of all('[data-counter-for]')) {
    const input = document.getElementById(counter.dataset.counterFor ?? '') as HTMLInputElement | null
    const rule = input && textRuleOf(input.name)
    if (!rule) continue
    const { length } = cleanWith(decodeEntity, rule, input.value).text
    counter.textContent = `${length} / ${rule.max}`
    counter.dataset.state = lengthState(rule, length)
  }
}

on('input', '.input', recount)
onContent(recount)
