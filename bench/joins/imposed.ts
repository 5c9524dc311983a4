// The corpus's .pho files, changed and imposed on other sentences' units. Praat says what pitch results.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { classOf } from '../../common/phone-set.ts'
import { quantile } from '../../main/signal/numeric.ts'
import { readPhoFile } from '../../main/speak/read-input.ts'
import type { Sentence } from '../../main/speak/sentence.ts'
import { speakSentence } from '../../main/speak/speak.ts'
import { contourAt } from '../../main/signal/pitch-contour.ts'
import { percent } from '../run-madi.ts'
import { askPraat, spreadUtterances, type Speaker } from './said.ts'

const CHANGES = [
  { pitch: 1, length: 1 },
  { pitch: 0.75, length: 1 },
  { pitch: 1.33, length: 1 },
  { pitch: 1, length: 0.7 },
  { pitch: 1, length: 1.5 },
]
const TARGET = { tolerance: 0.05, share: 0.9 }
const TO_PITCH = 'To Pitch: 0.005, 50, 700'

function changed(sentence: Sentence, { pitch, length }: (typeof CHANGES)[number]): Sentence {
  return {
    ...sentence,
    pauseBeforeMs: sentence.pauseBeforeMs! * length,
    phones: sentence.phones.map((phone) => ({
      ...phone,
      durationMs: phone.durationMs! * length,
      pauseAfterMs: phone.pauseAfterMs! * length,
    })),
    pitch: sentence.pitch?.map(({ ms, hz }) => ({ ms: ms * length, hz: hz * pitch })),
  }
}

export async function judgeImposed(speaker: Speaker, phoFolder: string): Promise<boolean> {
  const { voice, selector, scratch } = speaker
  const { phoneSet } = selector.inventory
  const sentences: Sentence[] = []
  for (const barredUtterance of spreadUtterances(selector)) {
    const file = join(phoFolder, `${selector.inventory.utterances[barredUtterance]!.stem}.pho`)
    if (existsSync(file)) sentences.push({ ...(await readPhoFile(file)).sentences[0]!, barredUtterance })
  }

  console.log('Imposed pitch, by Praat, at the middle of each vowel')
  const shares = CHANGES.map((change) => {
    const askedHz: number[] = []
    const said = sentences.map((original) => {
      const sentence = changed(original, change)
      const { samples, units } = speakSentence(voice, selector, sentence, { imposes: true })
      const seconds = units
        .filter(({ phone }) => classOf(phoneSet, phone) === 'vowel')
        .map(({ start, end }) => (start + end) / 2)
      const points = sentence.pitch?.map(({ ms, hz }) => ({ sample: ms / 1000, hz })) ?? []
      askedHz.push(...seconds.map((time) => contourAt(points, time)))
      return { samples, seconds }
    })
    const errors = askPraat(said, TO_PITCH, '"Hertz", "linear"', scratch)
      .map((hz, at) => Math.abs(hz / askedHz[at]! - 1))
      .filter(Number.isFinite)
    const share = errors.filter((error) => error <= TARGET.tolerance).length / errors.length
    console.log(
      `  Pitch x${change.pitch}, length x${change.length}: ${percent(errors.length / askedHz.length)} voiced, ` +
        `${percent(share)} of those within ${100 * TARGET.tolerance}%, median error ${percent(quantile(errors, 0.5))}`,
    )
    return share
  })
  return shares.every((share) => share >= TARGET.share)
}
