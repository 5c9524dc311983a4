import fc from 'fast-check'
import type { Edit } from './api/edit.ts'

/** For tests: an edit of any kind on three tiers, which need not fit the utterance. */
export function anyEdit(maxIndex: number, maxSample: number): fc.Arbitrary<Edit> {
  const [tier, index, sample] = [fc.constantFrom(0, 0, 1, 2), fc.nat(maxIndex), fc.nat(maxSample)]
  const middleSample = Math.round(maxSample / 2)
  const fields: Record<Edit['type'], Record<string, fc.Arbitrary<unknown>>> = {
    move: { tier, index, sample, onAllTiers: fc.boolean() },
    stretch: {
      startSample: fc.nat(middleSample >> 1),
      fromSample: sample,
      toSample: sample,
      endSample: fc.integer({ min: middleSample, max: maxSample }),
    },
    confirm: { tier, index },
    insert: { tier, sample },
    insertMany: { places: fc.array(fc.record({ tier, sample }), { maxLength: 3 }) },
    spread: { tier, index, labels: fc.array(fc.constantFrom('a', 'n'), { minLength: 1, maxLength: 3 }) },
    delete: { tier, index },
    relabel: { tier, index, label: fc.constantFrom('', 'a', 'm', 'sil', '__proto__') },
    setBreak: { index, level: fc.constantFrom(null, 0, 2, 4) },
    placeMark: {
      index,
      mark: fc.constantFrom('midSample', 'leadSample'),
      sample: fc.option(sample),
    },
    choose: { index, chosen: fc.boolean() },
    ban: { index, isBanned: fc.boolean() },
    setDone: { done: fc.boolean() },
  }
  const kinds = Object.entries(fields).map(([type, own]) => fc.record({ type: fc.constant(type), ...own }))
  return fc.oneof(...kinds) as fc.Arbitrary<Edit>
}
