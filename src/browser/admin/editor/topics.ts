import { fileFields } from '../../../domain/files/declarations.ts'
import { foldForSearch, searchWords } from '../../../domain/search.ts'
import { all, on, one } from '../dom.ts'
import { onDrawn } from './requests.ts'

function update(): void {
  const search = one<HTMLInputElement>('[data-topic-search]')
  if (!search || search.disabled) return
  const words = searchWords(search.value)
  const count = all('.topic :checked').length
  for (const box of all<HTMLInputElement>('.topic input')) {
    const label = box.parentElement as HTMLElement
    const folded = foldForSearch(label.dataset.words ?? '')
    label.hidden = !words.every((word) => folded.includes(word))
    box.disabled = !box.checked && count >= fileFields.topics.max
  }
  one('[data-topic-count]')?.replaceChildren(`${count} / ${fileFields.topics.max}`)
}

on('input', '.topic-picker', update)
onDrawn(update)

// Enter takes the first match, where it would otherwise save the form.
on<HTMLInputElement, KeyboardEvent>('keydown', '[data-topic-search]', (search, event) => {
  if (event.key !== 'Enter' || event.isComposing) return
  event.preventDefault()
  const match = search.value.trim() && one('.topic:not([hidden]) input:not(:checked, :disabled)')
  if (!match) return
  search.value = ''
  match.click()
})
