import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join, parse } from 'node:path'
import type { PhoCheck, PhoOptions } from '../../common/api/copying.ts'
import { sum } from '../../common/numbers.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { changesIn } from '../corpus/warnings.ts'
import { checkpoint } from '../jobs/job.ts'
import { writePho } from '../labels/pho-writer.ts'
import { readPhoLines } from '../labels/rows/pho-reader.ts'
import { checkPho, tallyGaps } from '../mbrola/check-pho.ts'
import { spellingFor, symbolsOfVoice } from '../mbrola/pho-symbols.ts'
import { readVoiceFile } from '../mbrola/read-voice.ts'
import { indexOfVoice } from '../mbrola/voice-index.ts'
import { writeParts } from '../voice/write-parts.ts'
import type { Run } from './label-source.ts'

/** The build's own `.pho` files, then put into other symbols and held against a voice, if those are asked for. */
export async function exportPho(
  { project, folder, warnings, job }: Run,
  options: PhoOptions = {},
): Promise<PhoCheck | undefined> {
  // Both can be refused, so they come before the long work.
  const voice = options.voice === undefined ? undefined : indexOfVoice(await readVoiceFile(options.voice))
  const { symbols, respell } = spellingFor(phoneSetOf(project), options.symbols, voice)
  await writeParts(project, { phoFolder: folder }, warnings, job)
  if (!voice && !options.symbols) return undefined

  const voiceSymbols = voice && symbolsOfVoice(voice)
  if (options.symbols && voiceSymbols && voiceSymbols !== symbols)
    warnings.add(`The voice is in ${voiceSymbols} symbols, and these files are in ${symbols}.`)
  const [names, note] = [(await readdir(folder)).sort(), changesIn(warnings)]
  const checked = []
  for (const [done, name] of names.entries()) {
    await checkpoint(job, { stage: 'Checking the .pho files', done, total: names.length })
    const file = join(folder, name)
    const { lines, strangers } = respell(readPhoLines(await readFile(file, 'utf8')).lines)
    for (const label of strangers) note(label, `It has no ${symbols} symbol, and is written as it is.`)
    const result = voice ? checkPho(lines, voice, symbols) : { lines, fallbacks: [], gaps: [] }
    await writeFile(file, writePho(result.lines))
    checked.push({ stem: parse(name).name, fallbacks: result.fallbacks, gaps: result.gaps })
  }
  if (!voice) return undefined
  return {
    symbols: symbols ?? null,
    playable: checked.filter(({ gaps }) => gaps.length === 0).length,
    fallbacks: sum(checked.map(({ fallbacks }) => fallbacks.length)),
    missing: tallyGaps(checked),
  }
}
