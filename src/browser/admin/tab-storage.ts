// Session storage belongs to one browser tab, and outlasts a reload and a trip to the sign-in page.
// A browser may forbid it or find it full, and the page must work all the same.

export function stored<T>(key: string): T | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? undefined
  } catch {
    return undefined
  }
}

/** With no value, it forgets the key. */
export function store(key: string, value?: unknown): void {
  try {
    // First, so that a failed write does not leave an older value behind.
    sessionStorage.removeItem(key)
    if (value !== undefined) sessionStorage.setItem(key, JSON.stringify(value))
  } catch {}
}
