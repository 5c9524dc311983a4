// npm run eval -- speaking [--text-file FILE] FOLDER...
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { parseArgs } from 'node:util'
import { MATCHES } from '../common/selection.ts'
import { encodePcm16 } from '../main/audio/write-audio.ts'
import { Project } from '../main/corpus/project.ts'
import { locateRecording, readSpeech } from '../main/corpus/recordings.ts'
import { findUtteranceId, loadUtterance } from '../main/corpus/utterances.ts'
import { resample } from '../main/signal/resample.ts'
import { selectorOf } from '../main/speak/open-voice.ts'
import { readPhoFile } from '../main/speak/read-input.ts'
import { recordedSentence, type Sentence } from '../main/speak/sentence.ts'
import { speakSentence, type SpokenSentence } from '../main/speak/speak.ts'
import { isKoreanSet } from '../main/speak/text-sentences.ts'
import type { WrittenSpeech } from '../main/speak/write-speech.ts'
import { VOICE_RATE } from '../main/units/measure-units.ts'
import { VoiceFile } from '../main/units/voice-file.ts'
import { voiceOfCorpus, type CorpusVoice } from './corpus-voice.ts'
import { fail, fromCaller, percent, runMadi } from './run-madi.ts'

const TEXT_LINES = 1000

/** Whether each phone is its own unit, at its own time, with the recording's 16-bit samples. */
function givesBack({ samples, units }: SpokenSentence, stem: string, recording: Float32Array): boolean {
  return units.every((unit, position) => {
    const cut = (from: Float32Array) =>
      encodePcm16(from.subarray(Math.round(unit.start * VOICE_RATE), Math.round(unit.end * VOICE_RATE)))
    return (
      unit.stem === stem && unit.position === position && Buffer.compare(cut(samples), cut(recording)) === 0
    )
  })
}

async function judgeOwnSentences(corpus: CorpusVoice): Promise<boolean> {
  using voice = new VoiceFile(corpus.voice)
  const project = Project.open(corpus.project)
  const selector = selectorOf(voice)
  const { utterances } = selector.inventory
  const phoFolder = join(corpus.voice, 'pho')
  const phoFiles = new Map(readdirSync(phoFolder).map((name) => [parse(name).name, join(phoFolder, name)]))
  const missed = { labels: [] as string[], pho: [] as string[] }
  for (const utterance of utterances) {
    const { stem } = utterance
    const id = findUtteranceId(project, stem)!
    const speech = await readSpeech(await locateRecording(project, id))
    const recording = resample(speech, loadUtterance(project, id).annotation.sampleRate, VOICE_RATE)
    const isBack = (sentence: Sentence) =>
      givesBack(speakSentence(voice, selector, sentence), stem, recording)
    if (!isBack(recordedSentence(utterance))) missed.labels.push(stem)
    const phoFile = phoFiles.get(stem)
    if (!phoFile || !isBack((await readPhoFile(phoFile)).sentences[0]!)) missed.pho.push(stem)
  }
  project.close()
  for (const [source, stems] of Object.entries(missed)) {
    const named = stems.length > 0 ? ` (not ${stems.slice(0, 5).join(', ')})` : ''
    console.log(
      `From their own ${source}, ${utterances.length - stems.length} of ${utterances.length} give back their recording${named}`,
    )
  }
  return missed.labels.length === 0
}

/** Lines from all through the file, each to a WAV file of its own. */
function judgeText(corpus: CorpusVoice, textFile: string): boolean {
  const all = readFileSync(textFile, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim())
  const count = Math.min(TEXT_LINES, all.length)
  const chosen = join(corpus.scratch, 'lines.txt')
  writeFileSync(
    chosen,
    Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]).join('\n'),
  )
  const speech = runMadi(
    'say',
    corpus.voice,
    '--text-file',
    chosen,
    '--out-dir',
    join(corpus.scratch, 'said'),
  ).result as WrittenSpeech
  const spoken = speech.files.filter(({ seconds }) => seconds > 0).length
  const matches = MATCHES.map((match) => `${percent(speech.matches[match] / speech.units.length)} ${match}`)
  console.log(
    `${spoken} of ${count} lines spoken, ${(speech.seconds / 60).toFixed(0)} minutes: ${matches.join(', ')}`,
  )
  for (const warning of speech.warnings) console.log(`  ${warning}`)
  return spoken === count
}

export async function judgeSpeaking(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    options: { 'text-file': { type: 'string' } },
    allowPositionals: true,
  })
  if (positionals.length === 0) fail('Usage: npm run eval -- speaking [--text-file FILE] FOLDER...')
  let isMet = true
  for (const folder of positionals) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    isMet = (await judgeOwnSentences(corpus)) && isMet
    using voice = new VoiceFile(corpus.voice)
    if (!isKoreanSet(voice.phoneSet)) continue
    if (values['text-file']) isMet = judgeText(corpus, fromCaller(values['text-file'])) && isMet
    else console.log('Text was not spoken: give Korean sentences with --text-file.')
  }
  return isMet
}
