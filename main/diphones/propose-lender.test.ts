import { expect, test } from 'vitest'
import { draftPhoneSet } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { lenderProposer, proposeLender } from './propose-lender.ts'

const KR1 = KNOWN_SETS.find(({ name }) => name === 'kr1')
const named = (text) => ({ left: text.split('-')[0], right: text.split('-')[1] })
const all = (text) => text.split(' ').map(named)

test.each([
  ['a voiced lax onset falls back to the plain one', 'a-gv', 'a-gg a-g a-dv eo-gv', 'a-g'],
  ['and so on the left', 'bv-o', 'p-o b-o dv-o', 'b-o'],
  ['two similar phones beat one of the same class', 'ae-gv', 'ae-p e-g', 'e-g'],
  ['within a class, shared features decide', 'a-k', 'a-b a-t a-dd', 'a-t'],
  ['a near class beats a far one', 'a-r', 'a-k a-n a-_', 'a-n'],
  ['a stop is nearest to a pause', 'a-_', 'a-n a-s a-gc', 'a-gc'],
  ['silence lends to nobody', '_-k', '_-_ a-n', 'a-n'],
])('%s', (_, wanted, recorded, lender) => {
  expect(proposeLender(named(wanted), all(recorded), KR1)).toEqual(named(lender))
})

test('a drafted set has no features, so spelling decides within a class', () => {
  const phoneSet = draftPhoneSet(['a', 'b', 'p', 'pp', 'n'])
  expect(lenderProposer(all('a-n a-b a-p'), phoneSet)(named('a-pp'), 5)).toEqual(all('a-p a-b a-n'))
  expect(proposeLender(named('a-p'), [], phoneSet)).toBeUndefined()
})
