// The order matters: a browser's User-Agent also names browsers that come after it here.
const browsers = {
  Edge: /Edg/,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
}
const systems = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux|X11/,
}

/** A name such as "Firefox · Windows" for the list of sessions. Otherwise the User-Agent's first word. */
export function deviceName(userAgent: string): string {
  const names = [browsers, systems].flatMap(
    (known) => Object.entries(known).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? [],
  )
  return names.join(' · ') || userAgent.slice(0, 40).replace(/ .*/, '')
}
