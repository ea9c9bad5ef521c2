/** A GUID that sorts by `n`, with letters in it so that its case matters. */
const guid = (n) => `abcdef00-0000-4000-8000-${String(n).padStart(12, '0')}`
const upperGuid = (n) => guid(n).toUpperCase()

export const staffRoles = {
  editor: 'editor',
  reviewer: 'reviewer',
  lead: 'editorial-lead',
  superAdmin: 'super-admin',
}
const people = [...Object.keys(staffRoles), 'outsider']

/** Close to our own tables, with no French, and with a role and a password that mean nothing to us. */
export const tidy = {
  name: 'tidy tables',
  map: [],
  columns: {
    Category:
      'Id uniqueidentifier primary key, Slug nvarchar(100) not null, NameEn nvarchar(100), NameAr nvarchar(100), SortOrder int',
    Topic:
      'Id uniqueidentifier primary key, Slug nvarchar(100) not null, Name nvarchar(100), Name_Ar nvarchar(100)',
    AdminUser:
      'Id uniqueidentifier primary key, Email nvarchar(200) not null, FullName nvarchar(100), Role nvarchar(20), PasswordHash nvarchar(100), IsActive bit not null',
  },
  rows: {
    Category: [
      { Id: guid(1), Slug: 'funding', NameEn: 'Funding', NameAr: 'التمويل', SortOrder: 1 },
      { Id: guid(2), Slug: 'news', NameEn: 'News', NameAr: null, SortOrder: 2 },
    ],
    Topic: [{ Id: guid(3), Slug: 'early-stage', Name: 'Early stage', Name_Ar: 'المرحلة المبكرة' }],
    AdminUser: people.map((key, n) => ({
      Id: guid(10 + n),
      Email: `${key.toLowerCase()}@example.com`,
      FullName: `Test ${key}`,
      Role: 'super-admin',
      PasswordHash: 'theirs',
      IsActive: true,
    })),
  },
  fundingInArabic: 'التمويل',
  renameCategory: (name) => ({ NameEn: name }),
  renamePerson: { FullName: 'Renamed editor' },
  activity: (isActive) => ({ IsActive: isActive }),
}

const term = (n, Code, Title, deleted_at = null) => ({ Id: upperGuid(n), Code, Title, deleted_at })
const person = (n, Login, FirstName, LastName, IsDeleted = null) => ({
  Id: upperGuid(n),
  Login,
  FirstName,
  LastName,
  IsDeleted,
})

/** Other names and types, ids in upper case, soft deletion, and slugs and emails that nothing keeps tidy. */
export const untidy = {
  name: 'untidy tables',
  map: ['--map', 'Category.slug=Code', '--map', 'AdminUser.email=Login'],
  columns: {
    Category:
      'Id uniqueidentifier not null unique, Code varchar(60), Title nvarchar(300), deleted_at datetime2',
    Topic: 'Id uniqueidentifier primary key, url_slug nvarchar(60)',
    AdminUser:
      'Id uniqueidentifier primary key, Login varchar(200), FirstName nvarchar(50), LastName nvarchar(50), IsDeleted bit, Status varchar(10)',
  },
  rows: {
    Category: [
      term(0, 'funding', 'Old funding', '2020-01-01T00:00:00'),
      term(1, 'Funding ', 'Funding'),
      term(2, 'FUNDING', 'Funding again'),
      term(3, null, 'No slug'),
      term(4, 'a,b/c', 'Odd slug'),
    ],
    Topic: [
      { Id: upperGuid(5), url_slug: 'Early Stage' },
      { Id: upperGuid(6), url_slug: 'تمويل' },
    ],
    AdminUser: [
      person(9, 'editor@example.com', 'Former', 'editor', true),
      ...people.map((key, n) => person(10 + n, ` ${key}@Example.COM`, 'Test', key)),
      person(20, null, 'No', 'address'),
      person(21, 'twin@example.com', 'First', 'twin'),
      person(22, 'Twin@example.com', 'Second', 'twin'),
      person(23, 'nameless@example.com', null, ' ', false),
      person(24, 'left@example.com', 'Has', 'left', true),
    ],
  },
  fundingInArabic: 'Funding',
  renameCategory: (name) => ({ Title: name }),
  renamePerson: { FirstName: 'Renamed' },
  activity: (isActive) => ({ IsDeleted: !isActive }),
}

/** The ids of the rows that both shapes have, as the shape stores them. */
export function idsOf({ rows }) {
  const stored = (table, n) => rows[table].find(({ Id }) => Id.toLowerCase() === guid(n)).Id
  return {
    funding: stored('Category', 1),
    ...Object.fromEntries(people.map((key, n) => [key, stored('AdminUser', 10 + n)])),
  }
}
