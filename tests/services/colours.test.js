import { readFileSync } from 'node:fs'
import { oklch } from 'culori'
import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { paletteOf, parseColour } from '../../src/services/colours.ts'

const test = suite('The accent colour')

test('a colour is read as people paste it', () => {
  const forms = [
    '#0b625b',
    ' #0B625B\n',
    '0B625B',
    '# 0b625b',
    '0x0B625B',
    'HEX 0B625B',
    'Hex: #0B625B',
    '#0b625bff',
    '"#0b625b"',
    '\u200f#0b625b\u200e',
    '#٠b٦٢٥b',
    'color: #0b625b;',
    '--brand-500: #0b625b !important;',
    'rgb(11, 98, 91)',
    'RGB (11 98 91)',
    'rgba(11,98,91,1)',
    'RGB 11 98 91',
    'R: 11 G: 98 B: 91',
    '11, 98, 91',
    '١١، ٩٨، ٩١',
    'hsl(175.2deg 79.8% 21.4%)',
  ]
  for (const form of forms) assert.is(parseColour(form), '#0b625b', form)
  const others = {
    '#f80': '#ff8800',
    123456: '#123456',
    Navy: '#000080',
    'oklch(62.8% 0.2577 29.23)': '#ff0000',
  }
  for (const [form, hex] of Object.entries(others)) assert.is(parseColour(form), hex, form)
})

test('what is no colour is refused', () => {
  const wrong = [
    '',
    '#',
    '#12345',
    '#ggg',
    'bluish',
    'transparent',
    'rgb(',
    'rgb(1, 2)',
    '300, 0, 0',
    'var(--a)',
    'constructor',
    'red}body{x:y',
  ]
  assert.equal(wrong.filter(parseColour), [])
  fc.assert(
    fc.property(fc.constantFrom('', '#', 'rgb(', 'hsl(1 ', 'color('), fc.string(), (start, rest) =>
      /^(#[\da-f]{6}|null)$/.test(String(parseColour(start + rest))),
    ),
    { seed: 1, numRuns: 1000 },
  )
})

// From WCAG 2.2, so that the library is checked too.
function contrast(...colours) {
  const [darker, lighter] = colours
    .map((hex) => {
      const [r, g, b] = [...Buffer.from(hex.slice(1), 'hex')]
        .map((byte) => byte / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
    })
    .sort((a, b) => a - b)
  return lighter / darker
}

const tokens = readFileSync('static/css/base/tokens.css', 'utf8')
const token = (name, scheme) =>
  [...tokens.matchAll(new RegExp(`--${name}: (#\\w+)`, 'g'))][scheme === 'light' ? 0 : 1][1]

test('any colour becomes readable on the backgrounds of the stylesheet, light and dark', () => {
  const colours = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`)
  const examples = ['#000000', '#ffffff', '#ffff00', '#0000ff', '#777777', '#00ff00'].map((hex) => [hex])
  const isReadable = (colour) => {
    for (const [scheme, { accent, hover, soft, onAccent }] of Object.entries(paletteOf(colour))) {
      const pairs = [
        ...[token('bg', scheme), token('surface', scheme), soft, onAccent].map((behind) => [accent, behind]),
        [onAccent, hover],
        [token('text-muted', scheme), soft],
      ]
      for (const pair of pairs) assert.ok(contrast(...pair) >= 4.5, `${colour}, ${scheme}: ${pair}`)
      assert.is.not(hover, accent)
    }
  }
  fc.assert(fc.property(colours, isReadable), { seed: 1, numRuns: 500, examples })
})

test('a readable colour is kept, and another keeps its hue and changes no more than it must', () => {
  assert.is(paletteOf('#b3124f').light.accent, '#b3124f')
  const { light, dark } = paletteOf('#ffd400')
  assert.is(dark.accent, '#ffd400')
  assert.ok(Math.abs(oklch(light.accent).h - oklch('#ffd400').h) < 3)
  assert.ok(contrast(light.accent, light.soft) < 4.7)
})

test.run()
