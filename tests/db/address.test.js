import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { parseDatabaseUrl } from '../../src/db/mssql/address.ts'

const plain = {
  host: 'db.example.com',
  port: 1433,
  instance: null,
  database: 'files',
  user: 'app',
  password: 'hunter2',
  encrypt: true,
  trustServerCertificate: false,
}

const cases = {
  'mssql://app:hunter2@db.example.com:1433/files': {},
  ' mssql://app:hunter2@db.example.com/files?encrypt=false\n': { port: null, encrypt: false },
  'mssql://app%40srv:p%40ss%2F%3B@db.example.com:1433/my%20files?Encrypt=strict&trustServerCertificate=true':
    {
      user: 'app@srv',
      password: 'p@ss/;',
      database: 'my files',
      encrypt: 'strict',
      trustServerCertificate: true,
    },
  'mssql://app:hunter2@[::1]:1433/files': { host: '::1' },
  'Server=tcp:db.example.com,1433;Initial Catalog=files;Persist Security Info=False;User ID=app;Password=hunter2;MultipleActiveResultSets=False;Encrypt=True;TrustServerCertificate=False;Connection Timeout=30;':
    {},
  'data source = db.example.com\\SQL1 ; database=files; uid=app; pwd="a;b""c="; encrypt=no': {
    port: null,
    instance: 'SQL1',
    password: 'a;b"c=',
    encrypt: false,
  },
  "Server=.,1433;Database=files;User=app;Password=it's=://": { host: 'localhost', password: "it's=://" },
}

test('URLs and ADO.NET strings are read as people and portals write them, encrypted by default', () => {
  for (const [text, differences] of Object.entries(cases)) {
    assert.equal(parseDatabaseUrl(text), { ...plain, ...differences })
  }
})

test('either form can ask for the managed identity, whose client id is the user', () => {
  const { user: _user, password: _password, ...server } = plain
  const id = '0F8FAD5B-d9cb-469f-a165-70867728950e'
  const portal =
    'Server=tcp:db.example.com,1433;Initial Catalog=files;Encrypt=True;TrustServerCertificate=False;Connection Timeout=30;'
  const clientIds = {
    [`${portal}Authentication="Active Directory Default";`]: null,
    [`${portal}Authentication=Active Directory Managed Identity`]: null,
    [`${portal}Authentication=Active Directory Managed Identity;User Id=${id}`]: id,
    [`${portal}UID=${id};authentication=ActiveDirectoryMsi`]: id,
    'mssql://db.example.com:1433/files?authentication=ActiveDirectoryManagedIdentity': null,
    [`mssql://${id}@db.example.com:1433/files?Authentication=Active+Directory+Default`]: id,
    'mssql://db.example.com:1433/files?authentication=Active Directory Default': null,
  }
  for (const [text, clientId] of Object.entries(clientIds)) {
    assert.equal(parseDatabaseUrl(text), { ...server, clientId }, text)
  }
})

test('a password works as it is pasted', () => {
  for (const password of ['a/b', '123/b', 'a#b', 'a?b', 'a@b', 'a@b/c', '100%', '%zz', 'p@:/?#%\\ é']) {
    const url = `mssql://app:${password}@db.example.com:1433/files?encrypt=true&note=a@b`
    assert.equal(parseDatabaseUrl(url), { ...plain, password })
  }
})

test('a bad address is refused with its cause and without its password', () => {
  const causes = {
    'postgres://app:hunter2@host/files': 'must start with mssql://',
    'mssql://app:hunter2@host': 'names no database',
    'mssql://app:hunter2@host:port/files': 'check its host, port',
    'mssql://app:hunter2@host/files?encrypt=maybe': 'true or false for encrypt',
    'Server=host,99999;Database=files;User=app;Password=hunter2': 'malformed server or port',
    'Server=host;Database=files;User=app;Password=hunter2;x': 'quote a value',
    'Server=host;Database=files;Integrated Security=true': 'names no user',
    'Server=host;Database=files;Authentication=Active Directory Integrated': 'other than a SQL login',
    'Server=host;Database=files;User=app;Password=hunter2;Authentication=Active Directory Password':
      'other than a SQL login',
    'mssql://app@host/files': 'names no password',
    'mssql://app:hunter2@host/files?authentication=ActiveDirectoryDefault': 'holds a password',
    'Server=host;Database=files;User ID=hunter2;Authentication=Active Directory MSI': 'client id as its user',
    'mssql://host/files?authentication=ActiveDirectoryMSI&encrypt=false': 'cannot turn encrypt off',
    hunter2: 'neither',
  }
  for (const [text, cause] of Object.entries(causes)) {
    assert.throws(
      () => parseDatabaseUrl(text),
      ({ message }) =>
        message.startsWith('DATABASE_URL ') && message.includes(cause) && !message.includes('hunter2'),
      text,
    )
  }
})

test.run()
