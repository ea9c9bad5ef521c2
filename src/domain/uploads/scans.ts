/** The scan results with which an upload may be shown, read or downloaded. */
export const servableScans = ['clean', 'not-scanned'] as const
