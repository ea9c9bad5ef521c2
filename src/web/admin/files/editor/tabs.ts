import { isLang, langs } from '../../../../domain/lang.ts'

export const formTabs = ['metadata', ...langs, 'sponsor'] as const
export const recordTabs = ['leads', 'history'] as const

export type FormTab = (typeof formTabs)[number]
export type Tab = FormTab | (typeof recordTabs)[number]

export function parseTab(value: unknown): Tab | null {
  return [...formTabs, ...recordTabs].find((tab) => tab === value) ?? null
}

export function isFormTab(tab: Tab): tab is FormTab {
  return formTabs.some((formTab) => formTab === tab)
}

/** The tab that holds a field. The list of learning points as a whole counts as English. */
export function tabOf(field: string): FormTab {
  if (field === 'sponsorId') return 'sponsor'
  return field.split('.').find(isLang) ?? (field.startsWith('learningPoints') ? 'en' : 'metadata')
}
