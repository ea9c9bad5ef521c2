// The consents are never among the details, so they always start unticked.
export const detailNames = ['email', 'role', 'country'] as const
export type Details = Partial<Record<(typeof detailNames)[number], string>>

const key = 'founder-files-visitor'

/** `sessionStorage` holds what is being typed, and `localStorage` what the visitor asked us to remember. */
type Place = 'sessionStorage' | 'localStorage'

export function recall(place: Place): Details | null {
  try {
    return JSON.parse(window[place].getItem(key) ?? 'null')
  } catch {
    return null
  }
}

/** Null forgets. */
export function keep(place: Place, details: Details | null): void {
  try {
    if (details) window[place].setItem(key, JSON.stringify(details))
    else window[place].removeItem(key)
  } catch {
    // A browser may refuse storage, and the form works without it.
  }
}
