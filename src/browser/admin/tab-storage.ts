// Session storage belongs to one browser tab, and outlasts a reload and a trip to the sign-in page.
// A browser may forbid it or find it full, and the page must work all the same.

export function storedText(key: string): string | null {
  try {
    return sessionStorage.getItem(key)
  } catch {
    return null
  }
}

/** With no text, it removes the key. Returns whether it worked. */
export function storeText(key: string, text?: string): boolean {
  try {
    // Remove first, so that a failed write does not leave an older value behind.
    sessionStorage.removeItem(key)
    if (text !== undefined) sessionStorage.setItem(key, text)
    return true
  } catch {
    return false
  }
}

export function stored<T>(key: string): T | undefined {
  try {
    return JSON.parse(storedText(key) ?? 'null') ?? undefined
  } catch {
    return undefined
  }
}

export function store(key: string, value?: unknown): void {
  storeText(key, JSON.stringify(value))
}
