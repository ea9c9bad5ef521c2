const invisible = [
  '\u200F',
  '\u200E',
  '\u061C',
  '\u202C',
  '\u2069',
  '\u200B',
  '\uFEFF',
  '\u00A0',
  '\n',
  '\u2028',
]
const arabic = ['،', '؛', '؟', 'ـ', '\u064E', '\u200F،\u200F']
const others = [...'!.,;:?)]>"\'*_-~»”’…。', '\u202F!', '**).', '👍🏽', '❤️']

/** What chat programs, mail clients and the end of a sentence leave after a link, as a browser sends it. */
export const gluedMarks = [
  ...[...invisible, ...arabic, ...others].map(encodeURIComponent),
  ',',
  ';',
  ':',
  ']',
]
