import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { roundTo, sum } from '../common/numbers.ts'
import { readAudio } from '../main/audio/read-audio.ts'
import { packagePath } from '../main/files/package-root.ts'
import { quantile } from '../main/signal/numeric.ts'
import { partsOf, voiceOfCorpus } from './corpus-voice.ts'
import { fail, FESTVOX_RU, importAndBuild } from './run-madi.ts'

const TARGET_RATIO = 0.25
const SENTENCES = 30
const ROUNDS = 5
const FESTIVAL = 'Festival, from text'

interface Prompt {
  stem: string
  text: string
}

interface Speaker {
  command: string[]
  wavs: string[]
}

/** Spread evenly over the corpus. The text keeps the quotes that Scheme needs. */
function chosenPrompts(): Prompt[] {
  const listed = readFileSync(join(FESTVOX_RU, 'etc', 'txt.done.data'), 'utf8')
  const all = [...listed.matchAll(/^\( (\S+) (".*") \)/gm)].map(([, stem, text]) => ({
    stem: stem!,
    text: text!,
  }))
  return Array.from({ length: SENTENCES }, (_, at) => all[Math.floor((at * all.length) / SENTENCES)]!)
}

function secondsToRun([program, ...args]: string[]): number {
  const startedAt = performance.now()
  const { status, stderr } = spawnSync(program!, args, { encoding: 'utf8' })
  if (status !== 0) fail(`${program} failed:\n${stderr}`)
  return (performance.now() - startedAt) / 1000
}

/** One process that speaks every prompt, and saves a file of each. */
function festival(prompts: Prompt[], folder: string, saved: 'wave' | 'segs') {
  const files = prompts.map(({ stem }) => join(folder, `${stem}.${saved}`))
  const lines = prompts.map(
    ({ text }, at) =>
      `(utt.save.${saved} (utt.synth (Utterance Text ${text})) ${JSON.stringify(files[at])}${saved === 'wave' ? " 'riff" : ''})`,
  )
  const script = join(folder, `${saved}.scm`)
  writeFileSync(script, ['(voice_msu_ru_nsh_clunits)', ...lines].join('\n'))
  return { command: ['festival', '--batch', script], files }
}

/** Madi reads no Russian, so it is given the phones that Festival makes of the text, a line for each prompt. */
function writeFestivalPhones(prompts: Prompt[], folder: string): string {
  const { command, files } = festival(prompts, folder, 'segs')
  secondsToRun(command)
  const phonesIn = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/^[\d.]+ \d+ (\S+)/gm)].map(([, phone]) => phone).join(' ')
  const path = join(folder, 'phones.txt')
  writeFileSync(path, files.map(phonesIn).join('\n'))
  return path
}

function voiceWithout(prompts: Prompt[]): string {
  const heldOut = new Set(prompts.map(({ stem }) => stem))
  const files = partsOf(FESTVOX_RU).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
  return importAndBuild(files.filter((file) => !heldOut.has(parse(file).name))).voice
}

async function speechSeconds(path: string): Promise<number> {
  const { channels, sampleRate } = await readAudio(path)
  return channels[0]!.length / sampleRate
}

/** `madi say` beside Festival, on festvox-ru, each from the start of its process. Tells whether the target is met. */
export async function benchSay(): Promise<boolean> {
  if (!existsSync(FESTVOX_RU) || spawnSync('festival', ['--version']).status !== 0) {
    console.log('Synthesis was not timed: install the packages festival and festvox-ru.')
    return false
  }
  const { scratch, voice } = voiceOfCorpus(FESTVOX_RU)!
  const prompts = chosenPrompts()
  const phones = ['--text-file', writeFestivalPhones(prompts, scratch)]
  const labels = ['--labels', ...prompts.map(({ stem }) => join(FESTVOX_RU, 'lab', `${stem}.lab`))]
  const wav = join(scratch, 'said.wav')
  const madi = (...args: string[]): Speaker => ({
    command: [process.execPath, packagePath('bin', 'madi.js'), 'say', ...args, '--out', wav],
    wavs: [wav],
  })
  const { command, files } = festival(prompts, scratch, 'wave')
  const speakers = Object.entries({
    [FESTIVAL]: { command, wavs: files },
    'Madi, from their labels': madi(voice, ...labels),
    "Madi, from Festival's phones": madi(voice, ...phones),
    'The same, in a voice without them': madi(voiceWithout(prompts), ...phones),
  }).map(([name, speaker]) => ({ name, ...speaker, runs: [] as number[], speech: 0 }))

  // They take turns, so that a busy spell of the machine falls on all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const speaker of speakers) {
      speaker.runs.push(secondsToRun(speaker.command))
      speaker.speech ||= sum(await Promise.all(speaker.wavs.map(speechSeconds)))
    }
  }
  const costs = speakers.map(({ runs, speech }) => quantile(runs, 0.5) / speech)
  console.log(`${SENTENCES} sentences, the median of ${ROUNDS} runs, start-up included`)
  const rows = speakers.map(({ name, runs, speech }, at) => [
    name,
    {
      'speech s': roundTo(speech, 1),
      'wall s': roundTo(quantile(runs, 0.5), 2),
      's per s of speech': roundTo(costs[at]!, 5),
      'of Festival': roundTo(costs[at]! / costs[0]!, 3),
    },
  ])
  console.table(Object.fromEntries(rows))
  const isMet = costs.slice(1).every((cost) => cost <= TARGET_RATIO * costs[0]!)
  console.log(`Target for synthesis, at most ${TARGET_RATIO} of Festival's time: ${isMet ? 'met' : 'MISSED'}`)
  return isMet
}
