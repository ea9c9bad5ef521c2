/** Left, top, width and height, as fractions of the page as it is shown. */
export type Box = [x: number, y: number, width: number, height: number]

/** A word in logical order and in NFKC, as someone would type it. */
export interface Word {
  text: string
  box: Box
}
