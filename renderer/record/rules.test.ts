import { expect, test } from 'vitest'
import { isClipping, nextLevel, SILENCE } from './levels.ts'
import { faultOf, processingLeftOn } from './microphone-faults.ts'
import { nextWaiting } from './prompt-order.ts'
import { pitchHistory, referencePitchHz, warningsOf } from './take-warnings.ts'
import { keptChannels } from './wiring.ts'

const take = (changes = {}, counts = true) => ({
  counts,
  measures: { peak: 0.5, pitchHz: 100, lx: 'live', ...changes },
})

test.each([
  [{}, []],
  [{ pitchHz: 110 }, []],
  [{ peak: 1 }, [/speech is clipped/]],
  [{ peak: 0.01 }, [/faint/]],
  [{ peak: 0.01, pitchHz: null }, [/No voice/]],
  [{ lx: 'dead', hasGap: true }, [/drops out/, /Lx is dead/]],
  [{ pitchHz: 150 }, [/above.* 7\.0$/]],
  [{ pitchHz: 50 }, [/below.* 12\.0$/]],
])('beside 100 Hz, a take with %o has the warnings %s', (measures, expected) => {
  const said = warningsOf(take(measures), 100).map(({ message, values }) => `${message} ${values?.semitones}`)
  expect(said).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
})

test('the first takes that count set the pitch, and a slow drift does not carry it along', () => {
  const prompts = Array.from({ length: 40 }, (_, at) => ({
    utteranceId: 1 + at,
    takes: [take({ pitchHz: 400 }, false), take({ pitchHz: at < 10 ? 100 : 100 + at })],
  }))
  expect(referencePitchHz(pitchHistory(prompts.toReversed()))).toBe(100)
  expect(referencePitchHz(pitchHistory(prompts.slice(0, 2)))).toBeNull()
})

test('the next prompt is neither recorded nor skipped, and may lie round the end', () => {
  const [waiting, skipped, recorded] = [
    { utteranceId: null },
    { utteranceId: null, isSkipped: true },
    { utteranceId: 1 },
  ]
  const prompts = [waiting, skipped, recorded, waiting, recorded].map((prompt, id) => ({ ...prompt, id }))
  expect([-1, 0, 3].map((index) => nextWaiting(prompts, index).id)).toEqual([0, 3, 0])
  expect(nextWaiting([skipped, recorded], 0)).toBeUndefined()
})

test('a meter shows half of full scale at -6 dB, and a clipped sample for two seconds', () => {
  expect(nextLevel(SILENCE, Float32Array.of(0.1, -0.5), 1000).db).toBeCloseTo(-6.02)
  let level = nextLevel(SILENCE, Float32Array.of(1), 1000)
  const later = [1, 2, 3].map(() => isClipping((level = nextLevel(level, new Float32Array(1000), 1000))))
  expect(later).toEqual([true, true, false])
})

test('a device with one channel gives the speech, whatever the wiring', () => {
  expect([2, 1].map((count) => keptChannels('Lx 1, speech 2', count))).toEqual([[1, 0], [0]])
})

test.each([
  ['NotAllowedError', /refused/],
  ['NotFoundError', /No microphone/],
  ['OverconstrainedError', /not connected/],
  ['NotReadableError', /other programs/],
])('%s has its own message', (name, message) => expect(faultOf(new DOMException('', name))).toMatch(message))

test('processing that the track still has is named', () => {
  expect(processingLeftOn({ autoGainControl: false, echoCancellation: 'all' })).toEqual(['echo cancellation'])
})
