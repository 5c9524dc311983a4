import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeWav } from '../../main/audio/write-audio.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { writeTextGrid } from '../../main/labels/textgrid-writer.ts'
import { findClosures } from './closures.ts'
import { loadEspeak } from './espeak.ts'
import { simulateLx } from './laryngograph.ts'
import { PLANTED_ERRORS, plantError } from './planted-errors.ts'
import { around, seededRandom } from './random.ts'
import { demoReadme, type ErrorRow } from './readme.ts'
import { parseSentence } from './script.ts'
import { SAMPLE_RATE, tiersOf } from './segments.ts'
import { SENTENCES } from './sentences.ts'
import { speakSentence } from './speak.ts'

const SEED = 20011999
/** Peaks of the noise floors, which come to about -74 and -80 dB of full scale. */
const SPEECH_NOISE = 0.0005
const LX_NOISE = 0.00025

const folder = packagePath('resources', 'demo')
const random = seededRandom(SEED)

function withNoise(samples: Float32Array, peak: number): Float32Array {
  return samples.map((value) => value + around(random, [-peak, peak]))
}

function writeFlac(path: string, channels: Float32Array[]): void {
  const input = encodeWav({ sampleRate: SAMPLE_RATE, channels })
  execFileSync('sox', ['--no-dither', '-t', 'wav', '-', '-C', '8', '--comment', 'Synthetic', path], { input })
}

const espeak = loadEspeak()
const transcripts: string[] = []
const errorRows: ErrorRow[] = []
mkdirSync(folder, { recursive: true })

for (const [index, sentence] of SENTENCES.map(parseSentence).entries()) {
  const stem = `demo_${String(index + 1).padStart(3, '0')}`
  const { speech, segments } = speakSentence(espeak, sentence, random)
  const lx = simulateLx(findClosures(speech, segments), speech.length, SAMPLE_RATE)
  writeFlac(join(folder, `${stem}.flac`), [withNoise(speech, SPEECH_NOISE), withNoise(lx, LX_NOISE)])

  for (const error of PLANTED_ERRORS.filter((planted) => planted.stem === stem)) {
    errorRows.push({ stem, word: error.word, ...plantError(segments, error) })
  }
  writeFileSync(
    join(folder, `${stem}.TextGrid`),
    writeTextGrid(tiersOf(segments), speech.length / SAMPLE_RATE),
  )
  transcripts.push(`${stem}|${sentence.text}\n`)
}

writeFileSync(join(folder, 'transcripts.txt'), transcripts.join(''))
writeFileSync(join(folder, 'README.md'), demoReadme(SENTENCES.length, errorRows))
console.log(`Wrote ${SENTENCES.length} utterances to ${folder}`)
