import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { suggestAddress } from '../../../src/domain/leads/spelling.ts'

const test = suite('Mistyped addresses')

test('a slip in a provider’s name or in “.com” gets a suggestion', () => {
  const slips = {
    'gmail.com':
      'gmial.com gmai.com gmaill.com gnail.com gmail.con gmail.co gmail.fr gmailcom gmail,com gmial.con',
    'hotmail.com': 'hotmial.com hotmail.cm homail.com',
    'hotmail.fr': 'hotmial.fr hotmail.frr',
    'outlook.com': 'outlok.com',
    'yahoo.fr': 'yaho.fr',
    'orange.fr': 'ornage.fr',
    'laposte.net': 'lapost.net',
    'example.com': 'example.con',
  }
  for (const [meant, typed] of Object.entries(slips))
    for (const domain of typed.split(' ')) assert.is(suggestAddress(` Sam@${domain}`), `sam@${meant}`, domain)
})

test('real domains, and what is not yet an address, get none', () => {
  const real = `gmail.com orange.fr free.fr sfr.fr laposte.net laposte.fr wanadoo.fr gmx.fr hec.fr edf.fr mail.com email.com
    ymail.com cloud.com hive.com ibm.com aws.com ge.com line.me hotmail.fi hotmail.be hotmail.ca yahoo.gr yahoo.ca
    yahoo.co.in yahoo.com.br outlook.kr outlook.de menara.ma um6p.ma inwi.ma live.ma stc.com.sa kaust.edu.sa du.ae eim.ae
    emirates.net.ae link.net tedata.net.eg topnet.tn esi.dz qf.org.qa zain.jo aub.edu.lb omantel.om startup.co مثال.مصر`
  for (const domain of real.split(/\s+/)) assert.is(suggestAddress(`sam@${domain}`), null, domain)
  for (const text of ['', 'sam', 'sam@', '@gmial.com', 'a@b@gmial.com'])
    assert.is(suggestAddress(text), null, text)
})

test.run()
