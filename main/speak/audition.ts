// What the Listen workspace asks for: a prompt spoken whole, and the other candidates for one of its phones.
import type { Candidate, Prompt, SpeakOutputs, SpeechRequest } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { MAX_PROMPT_CHARACTERS, refuseLong } from '../../common/prompt-limit.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { quietJob } from '../jobs/job.ts'
import type { Inventory } from '../units/inventory.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { alternativesOf } from './alternatives.ts'
import type { Candidates } from './candidates.ts'
import { readPhoText } from './label-sentences.ts'
import { selectorOf } from './open-voice.ts'
import { readTextSource } from './read-input.ts'
import type { Selector } from './selector.ts'
import { recordedSentence, type Sentence } from './sentence.ts'
import { delayed, describeUnit, speakSentence, standInWarnings } from './speak.ts'
import type { Reading } from './text-sentences.ts'

/** The studio holds the speech in memory and draws every unit. */
const MOST = { phones: 3000, minutes: 10 }
const MOST_CANDIDATES = 200
/** Where the search had fewer, units that fit less well make up the number. */
const LEAST_CANDIDATES = 30

export async function readPrompt(voice: VoiceFile, selector: Selector, prompt: Prompt): Promise<Reading> {
  if (prompt.kind === 'utterance') {
    const { utterances } = selector.inventory
    const at = utterances.findIndex(({ stem }) => stem === prompt.stem)
    if (at < 0) throw new UserError(`The voice has no utterance ${prompt.stem}.`)
    return {
      sentences: [recordedSentence(utterances[at]!, prompt.barsOwnUnits ? at : undefined)],
      warnings: [],
    }
  }
  if (prompt.kind === 'pho') return readPhoText(prompt.text, '.pho')
  return readTextSource(prompt, prompt.kind === 'text' ? 'auto' : 'phones', selector, voice, quietJob)
}

const minutesOf = ({ phones, pauseBeforeMs = 0 }: Sentence) =>
  (pauseBeforeMs + sum(phones.map(({ durationMs = 0, pauseAfterMs = 0 }) => durationMs + pauseAfterMs))) /
  60_000

function unitAt(inventory: Inventory, stem: string, position: number): number {
  const utterance = inventory.utterances.findIndex((recorded) => recorded.stem === stem)
  return inventory.position.findIndex(
    (own, unit) => own === position && inventory.utterance[unit] === utterance,
  )
}

/** The prompt's sentences, each with the index of its first phone and its share of the pins. */
async function partsOf(voice: VoiceFile, { prompt, selection, pins = [] }: SpeechRequest) {
  refuseLong('text' in prompt && prompt.text.length > MAX_PROMPT_CHARACTERS)
  const selector = selectorOf(voice, selection)
  const { sentences, warnings } = await readPrompt(voice, selector, prompt)
  refuseLong(sum(sentences.map(({ phones }) => phones.length)) > MOST.phones)
  refuseLong(sum(sentences.map(minutesOf)) > MOST.minutes)
  const pinned = pins.map(({ index, stem, position }) => ({
    index,
    unit: unitAt(selector.inventory, stem, position),
  }))
  let phonesBefore = 0
  const parts = sentences.map((sentence) => {
    const first = phonesBefore
    phonesBefore += sentence.phones.length
    return { sentence, first, pins: new Map(pinned.map(({ index, unit }) => [index - first, unit])) }
  })
  return { selector, parts, warnings }
}

export async function audition(request: SpeechRequest): Promise<SpeakOutputs['speak/say']> {
  using voice = new VoiceFile(request.voice)
  const { selector, parts, warnings } = await partsOf(voice, request)
  const { sampleRate } = voice.format
  const imposes = request.imposes && request.prompt.kind === 'pho'
  const spoken = parts.map(({ sentence, pins }) =>
    speakSentence(voice, selector, sentence, { imposes, pins }),
  )
  const samples = new Float32Array(sum(spoken.map((part) => part.samples.length)))
  let offset = 0
  const units = spoken.flatMap((part) => {
    const seconds = offset / sampleRate
    samples.set(part.samples, offset)
    offset += part.samples.length
    return delayed(part.units, seconds)
  })
  return {
    seconds: samples.length / sampleRate,
    sampleRate,
    units,
    warnings: [...warnings, ...standInWarnings(units)],
    wavBase64: Buffer.from(encodeWav({ sampleRate, channels: [samples] })).toString('base64'),
  }
}

export function phonesOf(folder: string): SpeakOutputs['speak/phones'] {
  using voice = new VoiceFile(folder)
  return voice
    .all<{ phone: string }>('SELECT DISTINCT phone FROM units ORDER BY phone')
    .map(({ phone }) => phone)
}

export function utterancesOf(folder: string): SpeakOutputs['speak/utterances'] {
  using voice = new VoiceFile(folder)
  return voice.all('SELECT stem, text FROM utterances ORDER BY stem')
}

export async function candidatesAt(
  request: SpeechRequest,
  index: number,
): Promise<SpeakOutputs['speak/candidates']> {
  using voice = new VoiceFile(request.voice)
  const { selector, parts } = await partsOf(voice, request)
  const { inventory, joins } = selector
  const { sentence, first, pins } = parts.findLast((part) => part.first <= index)!
  const choices = selector.select(sentence, pins)
  const at = index - first
  const [before, chosen, after] = [choices[at - 1], choices[at], choices[at + 1]]
  if (!chosen) throw new UserError(`There is no phone ${index + 1} in what is spoken.`)

  const ranked = ({ units, match }: Candidates) =>
    units
      .map((unit): Candidate => ({
        ...describeUnit(inventory, unit, match),
        costBefore: chosen.isJoined ? joins.cost(before!.unit, unit) : null,
        costAfter: after?.isJoined ? joins.cost(unit, after.unit) : null,
        isChosen: unit === chosen.unit,
      }))
      .sort((a, b) => (a.costBefore ?? 0) + (a.costAfter ?? 0) - (b.costBefore ?? 0) - (b.costAfter ?? 0))
  const slot = selector.slotsOf(sentence)[at]!
  const unbanned = selector.slotsOf(sentence, true)[at]!.candidates
  const known = new Set([...slot.candidates.units, ...unbanned.units])
  const others = alternativesOf(
    selector,
    slot,
    LEAST_CANDIDATES - slot.candidates.units.length,
    (unit) => !known.has(unit) && inventory.utterance[unit] !== sentence.barredUtterance,
  )
  const offered = [slot.candidates, ...others]
  if (!offered.some(({ units }) => units.includes(chosen.unit))) offered.push(chosen.candidates)
  const usable = offered.flatMap(ranked).filter(({ isBanned }) => !isBanned)
  const banned = [unbanned, ...others].flatMap(ranked).filter(({ isBanned }) => isBanned)
  return {
    total: usable.length + banned.length,
    candidates: [...usable.filter(({ isChosen }, rank) => isChosen || rank < MOST_CANDIDATES), ...banned],
  }
}
