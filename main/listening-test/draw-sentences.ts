import type { TestDesign } from '../../common/api/listening-test.ts'
import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { checkpoint, quietJob, type Job } from '../jobs/job.ts'
import { atLine } from '../labels/lines.ts'
import { readPrompt } from '../speak/audition.ts'
import { linesOfSource } from '../speak/read-input.ts'
import type { Selector } from '../speak/selector.ts'
import type { Sentence } from '../speak/sentence.ts'
import { readLines, type Reading } from '../speak/text-sentences.ts'
import type { VoiceFile } from '../units/voice-file.ts'
import { shuffled } from './order.ts'

/** Some 30 seconds, which is more than a listener can keep in mind. */
const MOST_PHONES = 400
/** After so many, the text is not for these voices. */
const MOST_LEFT_OUT = 200

export interface Speaker {
  name: string
  voice: VoiceFile
  selector: Selector
}

/** A line of a text, or an utterance of the corpus. */
interface Offer {
  text: string
  read(speaker: Speaker): Promise<Reading>
  locate(fault: string): string
}

export interface Drawn {
  text: string
  /** As each speaker reads it. */
  readings: Sentence[][]
}

async function linesOffered(source: TextSource): Promise<{ offers: Offer[]; notes: string[] }> {
  const { lines, notes } = await linesOfSource(source)
  const offers = new Map<string, Offer>()
  for (const [at, line] of lines.entries()) {
    const text = line.normalize('NFC').trim()
    if (!text || offers.has(text)) continue
    offers.set(text, {
      text,
      read: ({ selector, voice }) => readLines([text], 'auto', selector, voice, quietJob),
      locate: (fault) => atLine(at + 1, fault),
    })
  }
  if (offers.size === 0) throw new UserError('The text is empty. Give a sentence on each line.')
  return { offers: [...offers.values()], notes }
}

function utterancesOffered(speakers: Speaker[]): Offer[] {
  const corpora = speakers.map(({ selector }) => selector.inventory.utterances)
  const texts = corpora.map((utterances) => new Map(utterances.map(({ stem, text }) => [stem, text])))
  const shared = corpora[0]!.filter(({ stem, text }) => texts.every((own) => own.get(stem) === text))
  if (shared.length === 0)
    throw new UserError('These voices have no corpus sentence in common. Give them a text.')
  return shared.map(({ stem, text }) => ({
    text: text ? `${stem}: ${text}` : stem,
    read: ({ selector, voice }) =>
      readPrompt(voice, selector, { kind: 'utterance', stem, barsOwnUnits: true }),
    locate: (fault) => `${stem}: ${fault}`,
  }))
}

async function readBy(speaker: Speaker, offer: Offer): Promise<Reading> {
  const reading = await offer.read(speaker)
  const fault = speaker.selector.faultOf(reading.sentences)
  if (fault) throw new UserError(`${speaker.name}: ${fault}`)
  if (sum(reading.sentences.map(({ phones }) => phones.length)) > MOST_PHONES)
    throw new UserError(`It has over ${MOST_PHONES} phones, which is too long to judge.`)
  return reading
}

/** Sentences that every voice can say, drawn at random and given in the source's order. */
export async function drawSentences(
  speakers: Speaker[],
  { source, sentences: wanted }: TestDesign,
  job: Job,
): Promise<{ drawn: Drawn[]; warnings: string[] }> {
  const { offers, notes } =
    source === 'corpus' ? { offers: utterancesOffered(speakers), notes: [] } : await linesOffered(source)
  const taken = new Map<Offer, Reading[]>()
  const faults = new Map<Offer, string>()
  const total = Math.min(wanted, offers.length)
  for (const offer of shuffled(offers)) {
    if (taken.size === total || faults.size === MOST_LEFT_OUT) break
    await checkpoint(job, { stage: 'Reading the text', done: taken.size, total })
    try {
      const readings: Reading[] = []
      for (const speaker of speakers) readings.push(await readBy(speaker, offer))
      taken.set(offer, readings)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      faults.set(offer, offer.locate(error.message))
    }
  }
  const leftOut = offers.flatMap((offer) => faults.get(offer) ?? [])
  if (taken.size === 0) throw new UserError(`No sentence can be said by all the voices. ${leftOut[0]}`)
  const kept = offers.filter((offer) => taken.has(offer))
  return {
    drawn: kept.map((offer) => ({
      text: offer.text,
      readings: taken.get(offer)!.map(({ sentences }) => sentences),
    })),
    warnings: [
      ...notes,
      ...leftOut.map((fault) => `Left out. ${fault}`),
      ...kept.flatMap((offer) => taken.get(offer)!.flatMap(({ warnings }) => warnings.map(offer.locate))),
    ],
  }
}
