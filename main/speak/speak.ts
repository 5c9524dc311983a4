import type { SpokenUnit, VoiceUnit } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import type { Match } from '../../common/selection.ts'
import { resample } from '../signal/resample.ts'
import type { Inventory } from '../units/inventory.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { unitName } from '../units/unit-names.ts'
import type { VoiceFile } from '../units/voice-file.ts'
import { renderPieces } from './render.ts'
import type { Selector } from './selector.ts'
import type { Sentence } from './sentence.ts'
import { hasTimes, imposedTiming, naturalPauses } from './timing.ts'

export interface SpeakOptions {
  imposes?: boolean
  /** Units, by the index of the phone that they are to say. */
  pins?: Map<number, number>
}

export interface SpokenSentence {
  /** At the rate of the voice's stored audio. */
  samples: Float32Array
  units: SpokenUnit[]
}

export function describeUnit(inventory: Inventory, unit: number, match: Match): VoiceUnit {
  const type = inventory.types[inventory.type[unit]!]!
  return {
    name: unitName(type),
    phone: type.phone,
    stem: inventory.utterances[inventory.utterance[unit]!]!.stem,
    position: inventory.position[unit]!,
    recordedStart: inventory.startSample[unit]! / VOICE_RATE,
    recordedEnd: inventory.endSample[unit]! / VOICE_RATE,
    pitchHz: inventory.pitchMeanHz[unit]!,
    isBanned: inventory.isBanned[unit] === 1,
    match,
  }
}

/** Selects a sentence's units, and joins them. */
export function speakSentence(
  voice: VoiceFile,
  selector: Selector,
  sentence: Sentence,
  { imposes, pins }: SpeakOptions = {},
): SpokenSentence {
  if (imposes && !hasTimes(sentence))
    throw new UserError('Only a .pho or a label file has pitch and durations to impose.')
  const { inventory, joins, settings } = selector
  const choices = selector.select(sentence, pins)
  const units = choices.map(({ unit }) => unit)
  const { pauses, prosody } = imposes
    ? imposedTiming(sentence)
    : { pauses: naturalPauses(selector, sentence, units) }
  const isNatural = choices.map(({ unit, isJoined }, at) => isJoined && joins.isNatural(units[at - 1]!, unit))
  const pieces = units.map((unit, at) => ({
    ...voice.soundOf(inventory, unit),
    pauseBeforeSamples: pauses[at]!,
    continues: isNatural[at]!,
  }))
  const { samples, spans } = renderPieces(pieces, pauses.at(-1)!, prosody)

  function joinBefore(at: number): SpokenUnit['join'] {
    const cost = joins.cost(units[at - 1]!, units[at]!)
    const parts = joins.parts(units[at - 1]!, units[at]!)
    return { cost, parts, isNatural: isNatural[at]!, isOverThreshold: cost > settings.joinThreshold }
  }

  return {
    samples: resample(samples, VOICE_RATE, voice.format.sampleRate),
    units: choices.map(({ unit, wanted, candidates, isJoined }, at) => ({
      ...describeUnit(inventory, unit, candidates.match),
      wanted: unitName(wanted),
      wantedPhone: wanted.phone,
      word: sentence.phones[at]!.word,
      start: spans[at]!.startSample / VOICE_RATE,
      end: spans[at]!.endSample / VOICE_RATE,
      join: isJoined ? joinBefore(at) : null,
      candidates: candidates.units.length,
      isPinned: pins?.get(at) === unit,
    })),
  }
}

/** The units as they lie once `seconds` of other speech come before them. */
export const delayed = (units: SpokenUnit[], seconds: number): SpokenUnit[] =>
  units.map((unit) => ({ ...unit, start: unit.start + seconds, end: unit.end + seconds }))

export function standInWarnings(units: Pick<SpokenUnit, 'phone' | 'wantedPhone'>[]): string[] {
  const replaced = units.filter(({ phone, wantedPhone }) => phone !== wantedPhone)
  return [
    ...new Set(
      replaced.map(
        ({ phone, wantedPhone }) => `The voice lacks "${wantedPhone}", so "${phone}" stands in for it.`,
      ),
    ),
  ]
}
