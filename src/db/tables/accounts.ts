import type { Role } from '../../domain/accounts/admin.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'

export interface AccountTables {
  AdminUser: {
    Id: string
    Email: string
    Name: string
    Role: Role
    /** Null until an invitation is accepted. */
    PasswordHash: string | null
    IsActive: boolean
    Lang: Lang
    TimeZone: string
    CreatedAt: Instant
  }
  AdminSession: {
    Id: string
    /** The cookie's value is never stored, so a copy of the database signs nobody in. */
    TokenHash: string
    AdminUserId: string
    /** What hono-sessions keeps, as JSON. */
    Data: string
    UserAgent: string
    Address: string
    CreatedAt: Instant
    LastSeenAt: Instant
    ExpiresAt: Instant
  }
  /** What a script signs in with. Only the hash of its secret is stored. */
  FounderFileToken: {
    TokenHash: string
    Id: string
    AdminUserId: string
    Name: string
    Role: Role
    CreatedAt: Instant
    ExpiresAt: Instant
    LastUsedAt: Instant | null
  }
  /** The one-time links of invitations and password resets. */
  AdminLink: { TokenHash: string; AdminUserId: string; ExpiresAt: Instant }
  /** The person at the single sign-on provider who may sign in to an account. */
  AdminIdentity: {
    AdminUserId: string
    /** A hash, because a provider's ids can be long and case matters in them, which SQL Server would ignore. */
    IdentityHash: string
    Label: string
    LinkedAt: Instant
  }
  AdminTotp: {
    AdminUserId: string
    SealedSecret: string
    /** The 30-second step of the last code accepted, so that no code works twice. */
    LastStep: number
  }
  AdminRecoveryCode: { CodeHash: string; AdminUserId: string }
  /** How often one address or account has tried something, in the window that ends at `EndsAt`. */
  FounderFileSignInLimit: { KeyHash: string; Used: number; EndsAt: Instant }
}
