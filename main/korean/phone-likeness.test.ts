import { expect, test } from 'vitest'
import { detailsOf, symbolsOf } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { KOREAN_PHONES } from './symbols.ts'

const [kr1, etri] = KNOWN_SETS

test.each(KNOWN_SETS)('$name marks its codas, and calls only its other symbols similar', (phoneSet) => {
  for (const phone of KOREAN_PHONES) {
    const symbol = phone[phoneSet.name]
    const { features, similar } = detailsOf(phoneSet, symbol)
    expect(features.includes('coda')).toBe(phone.place === 'coda')
    expect(symbolsOf(phoneSet).filter((other) => other !== symbol)).toEqual(expect.arrayContaining(similar))
  }
})

test('a symbol for a voiced and a voiceless phone is neither', () => {
  expect(detailsOf(kr1, 'gv').features).toContain('voiced')
  expect(detailsOf(etri, 'g')).toMatchObject({ features: ['velar', 'lax'], similar: ['k', 'G'] })
})

test('aliases stay', () => {
  expect(detailsOf(kr1, 'l').aliases).toEqual(['lo'])
})
