import { clampChroma, formatHex, oklch, parse, wcagContrast } from 'culori'
import type { Palette, Shades } from '../domain/site/settings.ts'
import { latinDigits } from '../domain/text/text.ts'

/** A colour as `#rrggbb`, from any CSS form or a line copied from a stylesheet or a brand guide. Null if there is none. */
export function parseColour(pasted: string): string | null {
  const text = latinDigits(pasted.normalize('NFKC'))
    .replace(/[\p{Cf}"'`“”‘’;]|!important/gu, '')
    .replaceAll('،', ',')
    .toLowerCase()
    .trim()
  const channels = /^(?:rgb|r)?[\s:(]*(\d{1,3})[\s,/g:]+(\d{1,3})[\s,/b:]+(\d{1,3})\)?$/.exec(text)?.slice(1)
  if (channels?.some((channel) => Number(channel) > 255)) return null
  const css = text
    .replace(/^(?:[$\w -]+[:=]|hex\b|0x)\s*/, '')
    .replace(/^#\s*|^(?=[\da-f]+$)/, '#')
    .replace(/\s+\(/, '(')
  try {
    const colour = parse(channels ? `rgb(${channels.join(' ')})` : css)
    return colour && colour.alpha !== 0 ? formatHex(colour) : null
  } catch {
    // The parser throws on some unfinished functions.
    return null
  }
}

/** WCAG's level AA for ordinary text. */
const leastContrast = 4.5

/** `backgrounds` are those of `tokens.css` on which the site sets text in the accent. `away` leads from them, in lightness. */
const schemes = {
  light: { backgrounds: ['#faf9f6', '#ffffff'], away: -1, soft: { l: 0.955, c: 0.02 }, onAccent: '#ffffff' },
  dark: { backgrounds: ['#161615', '#1e1e1c'], away: 1, soft: { l: 0.28, c: 0.035 }, onAccent: '#111110' },
}

function shadesOf(colour: string, { backgrounds, away, onAccent, ...scheme }: typeof schemes.light): Shades {
  const { l = 0, c = 0, h = 0 } = oklch(colour) ?? {}
  const shade = (lightness: number, chroma = c): string =>
    formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, lightness)), c: chroma, h }, 'oklch'))
  const soft = shade(scheme.soft.l, Math.min(c, scheme.soft.c))
  const isReadable = (text: string): boolean =>
    [...backgrounds, soft, onAccent].every((behind) => wcagContrast(text, behind) >= leastContrast)

  // The hue stays. This ends at black or white at the latest, and those are readable.
  let [accent, lightness] = [colour, l]
  while (!isReadable(accent)) {
    lightness += away * 0.005
    accent = shade(lightness)
  }
  const hasRoom = Math.abs(lightness - 0.55) < 0.33
  return { accent, hover: shade(lightness + away * (hasRoom ? 0.07 : -0.12)), soft, onAccent }
}

/** The nearest readable shades of a `#rrggbb` colour, for light pages and for dark ones. */
export function paletteOf(colour: string): Palette {
  return { light: shadesOf(colour, schemes.light), dark: shadesOf(colour, schemes.dark) }
}
