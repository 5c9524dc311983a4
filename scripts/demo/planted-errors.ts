import { msToSamples } from '../../common/time.ts'
import { SAMPLE_RATE, type Segment } from './segments.ts'

type Fault = { kind: 'moved'; byMs: number } | { kind: 'relabelled'; as: string } | { kind: 'merged' }

/** A fault at the first such phone of a word: its start is moved or removed, or its label is changed. */
export type PlantedError = Fault & { stem: string; word: string; phone: string }

export const PLANTED_ERRORS: PlantedError[] = [
  { stem: 'demo_001', word: '학생들은', phone: 'ae', kind: 'moved', byMs: -50 },
  { stem: 'demo_005', word: '주셨다', phone: 'sh', kind: 'moved', byMs: -45 },
  { stem: 'demo_010', word: '포도를', phone: 'p', kind: 'relabelled', as: 'b' },
  { stem: 'demo_014', word: '모르지만', phone: 'nc', kind: 'moved', byMs: -70 },
  { stem: 'demo_019', word: '잔다', phone: 'nc', kind: 'merged' },
  { stem: 'demo_025', word: '커피', phone: 'eo', kind: 'moved', byMs: 55 },
  { stem: 'demo_031', word: '떠나요', phone: 'a', kind: 'relabelled', as: 'i' },
  { stem: 'demo_037', word: '시간이', phone: 'i', kind: 'moved', byMs: 40 },
]

const SHORTEST_PHONE_MS = 15

/** Spoils `segments` in place. Returns the true time of the spot, in seconds, and what is wrong there. */
export function plantError(segments: Segment[], error: PlantedError): { seconds: number; fault: string } {
  const index = segments.findIndex(
    ({ word, label }) => word?.spelling === error.word && label === error.phone,
  )
  const [before, phone] = [segments[index - 1], segments[index]]
  if (!before || !phone) throw new Error(`${error.stem} has no ${error.phone} in ${error.word}.`)
  const seconds = phone.start / SAMPLE_RATE
  const boundary = `The boundary between \`${before.label}\` and \`${phone.label}\``
  switch (error.kind) {
    case 'relabelled':
      phone.label = error.as
      return { seconds, fault: `\`${error.phone}\` is labelled \`${error.as}\`` }
    case 'merged':
      before.end = phone.end
      segments.splice(index, 1)
      return { seconds, fault: `${boundary} is missing, and \`${phone.label}\` with it` }
    case 'moved': {
      const moved = phone.start + msToSamples(error.byMs, SAMPLE_RATE)
      if (Math.min(moved - before.start, phone.end - moved) < msToSamples(SHORTEST_PHONE_MS, SAMPLE_RATE)) {
        throw new Error(`${error.stem} has no room to move ${error.phone} by ${error.byMs} ms.`)
      }
      before.end = phone.start = moved
      return {
        seconds,
        fault: `${boundary} is ${Math.abs(error.byMs)} ms ${error.byMs < 0 ? 'early' : 'late'}`,
      }
    }
  }
}
