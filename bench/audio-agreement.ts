import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { open } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import { messageOf } from '../common/errors.ts'
import { HEAD_BYTES } from '../main/audio/containers.ts'
import { isAudio, probeAudio, readAudio, type ProbedAudio } from '../main/audio/read-audio.ts'
import type { Audio } from '../main/audio/types.ts'
import { Ledger } from '../main/corpus/import/ledger.ts'
import { listFiles } from '../main/corpus/import/list-files.ts'
import { quietJob } from '../main/jobs/job.ts'
import { fail, fromCaller, scratchFolder } from './run-madi.ts'
import { praatVersion, readSound, runPraat } from './run-praat.ts'

/** Half a step of the 32-bit floats in which Madi holds samples, and of sox's own 32-bit integers. */
const TOLERANCE = 2 ** -25 + 2 ** -31

interface PeerSound {
  sampleRate: number
  channelCount: number
  /** Interleaved. */
  samples: ArrayLike<number>
}

const sox = (...args: string[]) => spawnSync('sox', args, { maxBuffer: Infinity })

/** Compares every sample of every recording with sox's, or with Praat's where sox cannot read the file. */
export async function judgeAudio(args: string[]): Promise<boolean> {
  const { values, positionals: paths } = parseArgs({
    args,
    options: { 'raw-rate': { type: 'string', default: '16000' } },
    allowPositionals: true,
  })
  if (paths.length === 0) fail('Name folders of recordings.')
  const version = sox('--version')
  if (version.error) fail('sox is the peer here. Put it on the PATH.')
  console.log(
    praatVersion(),
    'and',
    version.stdout
      .toString()
      .replace(/^sox:\s*/, '')
      .trim(),
  )

  const scratch = scratchFolder()
  const counts = {
    'same as sox': 0,
    'same as Praat': 0,
    'same as a twin': 0,
    unjudged: 0,
    different: 0,
    refused: 0,
  }
  /** By the hash of the samples. */
  const [agreed, peerless] = [new Map<string, string>(), [] as { path: string; hash: string }[]]
  let [samples, worst] = [0, 0]
  for (const path of await listFiles(paths.map(fromCaller), new Ledger(), quietJob)) {
    if (!(await holdsAudio(path))) continue
    const file = await probeAudio(path, { rawRateHz: Number(values['raw-rate']) }).catch(messageOf)
    if (typeof file === 'string') {
      console.log(`${path}: refused. ${file}`)
      counts.refused++
      continue
    }
    const audio = await readAudio(file)
    const bySox = decodeWithSox(file)
    if (typeof bySox === 'string') console.log(bySox)
    const peer = typeof bySox === 'string' ? decodeWithPraat(path, scratch) : bySox
    const distance = peer && distanceOf(audio, peer)
    if (distance === undefined) {
      peerless.push({ path, hash: hashOf(audio) })
    } else if (typeof distance === 'string' || distance > TOLERANCE) {
      console.log(`${path}: differs by ${distance}`)
      counts.different++
    } else {
      counts[peer === bySox ? 'same as sox' : 'same as Praat']++
      agreed.set(hashOf(audio), path)
      samples += peer!.samples.length
      worst = Math.max(worst, distance)
    }
  }
  for (const { path, hash } of peerless) {
    const twin = agreed.get(hash)
    console.log(
      `${path}: neither sox nor Praat reads it. ${twin ? `Its samples are those of ${twin}.` : 'It is not judged.'}`,
    )
    counts[twin ? 'same as a twin' : 'unjudged']++
  }
  console.table({ files: counts })
  console.log(
    `${samples.toLocaleString('en')} samples agree, to within ${worst.toExponential(1)} of full scale.`,
  )
  return samples > 0 && counts.different + counts.refused === 0
}

function hashOf({ sampleRate, channels }: Audio): string {
  return channels
    .reduce((hash, samples) => hash.update(samples), createHash('sha256').update(`${sampleRate}`))
    .digest('hex')
}

async function holdsAudio(path: string): Promise<boolean> {
  await using handle = await open(path)
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES))
  return isAudio(buffer.subarray(0, bytesRead), path)
}

/** Or why it cannot. Of a headerless file it is told the rate and the byte order. */
function decodeWithSox({ path, raw }: ProbedAudio): PeerSound | string {
  const format = raw
    ? `-t raw -r ${raw.sampleRate} -e signed -b 16 -c 1 ${raw.littleEndian ? '-L' : '-B'}`.split(' ')
    : []
  // Sun's AU has a plain header, and is valid down a pipe.
  const { status, stdout, stderr } = sox(...format, path, ...'-t au -e signed -b 32 -'.split(' '))
  if (status !== 0) return stderr.toString().trim()
  const offset = stdout.readUInt32BE(4)
  return {
    sampleRate: stdout.readUInt32BE(16),
    channelCount: stdout.readUInt32BE(20),
    samples: Float64Array.from(
      { length: (stdout.length - offset) / 4 },
      (_, i) => stdout.readInt32BE(offset + 4 * i) / 2 ** 31,
    ),
  }
}

function decodeWithPraat(path: string, scratch: string): PeerSound | undefined {
  const script = [
    `nocheck ${readSound(path)}`,
    'if numberOfSelected() = 1',
    'sound = selected()',
    'appendInfoLine: round(1 / object[sound].dx), " ", object[sound].nrow',
    'for sample to object[sound].ncol',
    'for channel to object[sound].nrow',
    'appendInfoLine: object[sound, channel, sample]',
    'endfor',
    'endfor',
    'endif',
  ]
  const [sampleRate, channelCount, ...samples] = runPraat(script, scratch)
    .output.trim()
    .split(/\s+/)
    .map(Number)
  return sampleRate ? { sampleRate, channelCount: channelCount!, samples } : undefined
}

/** The greatest distance between two samples, or in what the shapes differ. */
function distanceOf({ sampleRate, channels }: Audio, peer: PeerSound): number | string {
  const ours = `${channels.length} x ${channels[0]!.length} at ${sampleRate} Hz`
  const theirs = `${peer.channelCount} x ${peer.samples.length / peer.channelCount} at ${peer.sampleRate} Hz`
  if (ours !== theirs) return `its shape: ${ours} against ${theirs}`
  let distance = 0
  for (const [index, channel] of channels.entries())
    for (let i = 0; i < channel.length; i++)
      distance = Math.max(distance, Math.abs(channel[i]! - peer.samples[i * channels.length + index]!))
  return distance
}
