import type { Lang } from '../lang.ts'
import { latinDigits } from '../text/text.ts'

/** Two for dollars, three for dinars, none for yen. */
export function minorDigits(currency: string): number {
  return (
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2
  )
}

function decimalMarkOf(text: string, lang: Lang): string | null {
  const marks: string[] = text.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  if (!last || marks.indexOf(last) < marks.length - 1) return null
  // Only "1,500" and "1.500" can be read both ways, so the admin's language decides.
  const isAmbiguous = /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)
  return !isAmbiguous || last === (lang === 'fr' ? ',' : '.') ? last : null
}

/** An amount as people type it ("1,500.50", "1 500,50", "١٥٠٠٫٥") in minor units, or null if it is none. */
export function parseAmount(typed: string, currency: string, lang: Lang): number | null {
  const plain = latinDigits(typed).replace(/[\s\p{Cf}'’٬]/gu, '')
  const mark = plain.includes('٫') ? '٫' : decimalMarkOf(plain, lang)
  const [whole = '', fraction = '', ...rest] = mark ? plain.split(mark) : [plain]
  const digits = minorDigits(currency)
  const fits = /^(\d+|\d{1,3}([.,]\d{3})+)$/.test(whole) && new RegExp(`^\\d{0,${digits}}$`).test(fraction)
  return fits && rest.length === 0 ? Number(whole.replace(/[.,]/g, '') + fraction.padEnd(digits, '0')) : null
}

/** An amount as a form shows it. `parseAmount` reads it back unchanged. */
export function amountToType(minorUnits: number, currency: string, lang: Lang): string {
  const digits = minorDigits(currency)
  return (minorUnits / 10 ** digits).toFixed(digits).replace('.', lang === 'fr' ? ',' : '.')
}
