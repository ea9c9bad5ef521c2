/** A person at the single sign-on provider. The screens call it a staff account. */
export interface Identity {
  /** Never changes, and is never given to someone else. */
  key: string
  /** Only for showing: the person, or their administrator, can change it. */
  label: string
}

const maxLabelLength = 254

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

/** Entra ID's `sub` differs for each app registration, so its `tid` and `oid` are used where they exist. */
export function identityOf(claims: { iss: string; sub: string; [name: string]: unknown }): Identity {
  const { iss, sub, tid, oid } = claims
  const parts = isText(tid) && isText(oid) ? ['entra', tid, oid] : ['oidc', iss, sub]
  const label = [claims.preferred_username, claims.email, claims.name].find(isText) ?? sub
  return {
    key: JSON.stringify(parts),
    label: label
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, maxLabelLength)
      .toWellFormed(),
  }
}
