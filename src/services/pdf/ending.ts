const stepBytes = 256 * 1024
const markers = /%%EOF|startxref|\btrailer\b|\d\s\d{1,5}\sobj\b/g

/**
 * A complete PDF ends with its trailer, and perhaps some padding. If the last marker is the start of an
 * object, the file was cut off, even when a reader can still show its first pages.
 */
export function isCutOff(pdf: Buffer): boolean {
  for (let end = pdf.length; end > 0; end -= stepBytes) {
    // The overlap catches a marker that lies across two steps.
    const text = pdf.toString('latin1', Math.max(0, end - stepBytes), end + 16)
    const last = text.match(markers)?.at(-1)
    if (last) return last.endsWith('obj')
  }
  return false
}
