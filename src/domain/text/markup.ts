// No HTML parser is used, for two reasons. The browser imports this file, so that its counters match the
// server's. And a parser would take `CAC<LTV and growth>churn` for a tag.

/** Gives the text of one entity such as `&amp;`, or the entity itself if HTML has none of that name. */
export type DecodeEntity = (entity: string) => string

const setOf = (names: string): Set<string> => new Set(names.split(/\s+/))

const blocks = setOf(`address article aside blockquote body caption center dd details dialog dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav
  ol optgroup option p pre search section summary table tbody tfoot thead title tr ul`)
const cells = setOf('td th')
const otherElements = setOf(`a abbr acronym applet area audio b base basefont bdi bdo big blink br button
  canvas cite code col colgroup data datalist del dfn em embed font frame frameset i iframe img input ins kbd
  label link map mark marquee math meta meter nobr noframes noscript object output param picture progress q rb
  rp rt ruby s samp script select slot small source span strike strong style sub sup svg template textarea
  time track tt u var video wbr xml`)
/** Word and Excel write tags of their own, such as `<o:p>`. */
const officeElement = /^(?:[mopvwx]|st\d):[a-z]+$/
const valuelessAttribute =
  /^(?:allowfullscreen|alt|async|autofocus|autoplay|checked|contenteditable|controls|defer|disabled|download|hidden|itemscope|loop|multiple|muted|noshade|nowrap|open|readonly|required|reversed|selected|data-.+)$/i

const hiddenContent =
  /<(script|style)(?=[\s/>])[\s\S]*?<\/\1\s*>|<!--[\s\S]*?-->|<(?:!doctype\s|\?xml[\s:]|!\[(?:end)?if\b)[^<>]*>/gi
const drawing = /<(svg|math)(?=[\s>])[\s\S]*?<\/\1\s*>/gi
const tagShape = /<\/?([a-z][a-z\d:]*)((?:[\s/](?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>=])*)?)>/gi
/** The semicolon is required, so that `?a=1&copy=2` stays as it is. */
const entity = /&(?:[a-z][a-z\d]{1,31}|#\d{1,7}|#x[\da-f]{1,6});/gi

// Temporary markers for removed tags. Cleaned text never holds these characters.
const gap = { block: '\uFFFF', cell: '\uFFFE', inline: '\uFEFF' }

function isElement(name: string): boolean {
  return blocks.has(name) || cells.has(name) || otherElements.has(name) || officeElement.test(name)
}

/** True of `class="x" hidden`. False of the words in `<time to market>` and in `a<b and x=1 or c>d`. */
function areAttributes(text: string): boolean {
  const isAttribute = (word: string): boolean =>
    /^[a-z][\w:-]*=./i.test(word) || valuelessAttribute.test(word)
  return (
    /=\s*["']/.test(text) ||
    (text.match(/[^\s/]\S*/g) ?? []).every((word) => isAttribute(word.replace(/\/$/, '')))
  )
}

/** `<Address>` or `<Title>` that nothing closes is a blank for the reader to fill in. */
function isPlaceholder(tag: string, closed: Set<string>): boolean {
  return /^<[A-Z][a-z]{3,}>$/.test(tag) && !closed.has(tag.toLowerCase().replace('<', '</'))
}

function gapFor(name: string): string {
  if (name === 'br') return '\n'
  if (blocks.has(name)) return gap.block
  return cells.has(name) ? gap.cell : gap.inline
}

/** Tags and the space around them become one line break or one space. A typed blank line stays. */
function closeGaps(run: string): string {
  if (run.includes(gap.block)) return run.includes('\n\n') ? '\n\n' : '\n'
  if (run.includes(gap.cell)) return ' '
  return run.includes(gap.inline) ? run.replaceAll(gap.inline, '').replace(/ +/g, ' ') : run
}

/** Takes one layer of HTML off a cleaned text, and adds each piece that it removes to `removed`. */
export function stripMarkup(text: string, decode: DecodeEntity, removed: Set<string>): string {
  const closed = new Set(text.toLowerCase().match(/<\/[a-z]+>/g))
  const remove = (piece: string, left: string): string => {
    removed.add(piece.replaceAll(gap.inline, ''))
    return left
  }
  return text
    .replace(hiddenContent, (piece) => remove(piece, gap.inline))
    .replace(drawing, (whole) => whole.replace(tagShape, (tag) => remove(tag, gap.inline)))
    .replace(tagShape, (tag, written: string, attributes: string) => {
      const name = written.toLowerCase()
      const isTag = isElement(name) && areAttributes(attributes) && !isPlaceholder(tag, closed)
      return isTag ? remove(tag, gapFor(name)) : tag
    })
    .replace(/[\s\uFFFE\uFFFF]+/g, closeGaps)
    .replace(entity, (found) => decode(found))
}
