/** Persian needs U+200C between some letters of a domain name. Anywhere else it is removed too. */
const invisible =
  /(?!(?<=@\S*[^\p{ASCII}])\u200c[^\p{ASCII}]|[\t-\r])[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}]/gu
/** Vowel signs and the stretching stroke, which an Arabic keyboard types with Shift. */
const arabicMarks = /(?:\u0640|(?=[\u0600-\u06ff])\p{M})+/gu
const arabicLetter = /(?=\p{L})\p{Script=Arabic}/u

/** An email address without invisible characters, or accents and vowel signs that belong to no letter. */
export function withoutStrayMarks(address: string): string {
  return address
    .replace(invisible, '')
    .replace(arabicMarks, (marks, at: number, text: string) =>
      arabicLetter.test(text.charAt(at - 1)) ? marks : '',
    )
    .replace(/(?<=^|[\s<@.])\p{M}+/gu, '')
    .normalize('NFC')
}

/** Each word of a text that could be an email address, replaced by what `change` makes of it. */
export function replaceAddresses(text: string, change: (word: string) => string): string {
  return text.replace(/[^ \t\r\n]+/g, (word) => (word.includes('@') ? change(word) : word))
}
