import { folderPath } from '../../domain/site/paths.ts'
import { isSigned, sign } from '../secrets/signing.ts'
import type { Secrets, Settings } from '../settings.ts'
import { contentDisposition } from './disposition.ts'
import type { SignedUrlOptions } from './store.ts'

/** What a signed URL allows: the headers of the answer, and until when. */
export interface Grant {
  expires: string
  type: string
  disposition: string
}

const purpose = 'blob-url'

function signedText(path: string, grant: Grant): string {
  return JSON.stringify([path, grant.expires, grant.type, grant.disposition])
}

/** The name that rows and JSON hold. It opens nothing, so it stays the same when the host is shared. */
export function diskUrl(settings: Pick<Settings, 'publicUrl'>, path: string): string {
  return `${settings.publicUrl}/blobs/${path}`
}

export function signDiskUrl(
  settings: Pick<Settings, 'publicUrl' | 'secret'>,
  path: string,
  options: SignedUrlOptions,
): string {
  const grant = {
    expires: options.expiresAt,
    type: options.contentType,
    disposition: contentDisposition(options),
  }
  const query = new URLSearchParams({
    ...grant,
    sig: sign(settings.secret, purpose, signedText(path, grant)),
  })
  return `${options.origin ?? settings.publicUrl}${folderPath('blobs')}/${path}?${query}`
}

/** Null unless we signed this query for this path. The caller checks the expiry. */
export function readGrant(secrets: Secrets, path: string, query: Record<string, string>): Grant | null {
  const { expires = '', type = '', disposition = '', sig = '' } = query
  const grant = { expires, type, disposition }
  return isSigned(secrets, purpose, signedText(path, grant), sig) ? grant : null
}
