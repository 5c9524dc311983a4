import { Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import type { Player } from '../../common/api/copying.ts'
import { PLAYERS } from '../../common/api/export-formats.ts'
import { counted } from '../../common/numbers.ts'
import { MATCHES } from '../../common/selection.ts'
import { keepYoungHeapSmall } from '../jobs/young-heap.ts'
import { readVoiceFile } from '../mbrola/read-voice.ts'
import { isVoiceFile, sayPho, type SayPhoRequest } from '../mbrola/say-pho.ts'
import { say, type SayInput } from '../speak/say.ts'
import { selectionOf, withSelectionOptions, type SelectionFlags } from './selection-options.ts'
import { jsonOption, printResult, printWarnings, withProgress, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, SelectionFlags {
  textFile?: string
  phones?: string
  pho?: string[]
  labels?: string[]
  out?: string
  outDir?: string
  impose?: boolean
  player?: Player
}

function inputsOf(text: string | undefined, { textFile, phones, pho, labels }: Flags): SayInput[] {
  const given: (SayInput | false | undefined)[] = [
    text !== undefined && { kind: 'auto', source: { text } },
    textFile !== undefined && { kind: 'auto', source: { file: textFile } },
    phones !== undefined && { kind: 'phones', source: { text: phones } },
    pho && { kind: 'pho', files: pho },
    labels && { kind: 'labels', files: labels },
  ]
  return given.filter((input) => !!input)
}

async function sayWithDiphones(request: SayPhoRequest, flags: Flags): Promise<void> {
  const said = await withProgress((job) => sayPho(request, job))
  printWarnings(said.warnings)
  const summary = [
    `${said.seconds.toFixed(1)} s, spoken by ${said.player === 'mbrola' ? 'mbrola' : "Madi's own player"}.`,
    said.fallbacks > 0 && `${counted(said.fallbacks, 'voiced onset')} fell back to the plain one.`,
    said.missing.length > 0 && 'What the voice lacks is silence.',
  ]
  printResult(flags, said, `Wrote ${flags.out ?? flags.outDir}: ${summary.filter(Boolean).join(' ')}`)
}

export function addSay(program: Command): void {
  const command = program
    .command('say')
    .description('speak from a unit database or an MBROLA voice')
    .argument('<voice>', 'a folder that a build or a pruning wrote, or an MBROLA voice file')
    .argument('[text]', 'Korean text, or phone symbols with spaces between them')
    .option('--text-file <file>', 'lines of either')
    .option('--phones <symbols>', 'phone symbols, never taken for text')
    .option('--pho <file...>', 'MBROLA .pho files')
    .option('--labels <file...>', 'timed phone labels in any format that Madi reads')
    .option('--out <wav>', 'the file to write')
    .addOption(
      new Option('--out-dir <folder>', 'write a file for each line, or for each file given').conflicts('out'),
    )
    .option('--impose', "change the units to the file's pitch and durations, by TD-PSOLA")
    .addOption(
      new Option('--player <name>', 'for an MBROLA voice; mbrola where it is installed').choices(PLAYERS),
    )
  withSelectionOptions(command)
    .addOption(jsonOption())
    .action(async (voice: string, text: string | undefined, flags: Flags) => {
      const [input, ...others] = inputsOf(text, flags)
      if (!input || others.length > 0)
        return command.error('error: give one of text, --text-file, --phones, --pho and --labels')
      if (flags.impose && !('files' in input)) return command.error('error: --impose needs --pho or --labels')
      const out = flags.out ? { file: flags.out } : flags.outDir && { folder: flags.outDir }
      if (!out) return command.error('error: give --out or --out-dir')
      if (await isVoiceFile(voice)) {
        const { pho: phoFiles, player } = flags
        if (phoFiles) return sayWithDiphones({ voiceFile: voice, phoFiles, out, player }, flags)
        // A file that is no voice at all is refused for that.
        await readVoiceFile(voice)
        return command.error('error: an MBROLA voice speaks .pho files: give --pho')
      }
      if (flags.player) return command.error('error: --player needs an MBROLA voice file')
      keepYoungHeapSmall()
      const options = { selection: selectionOf(flags), imposes: !!flags.impose, listsUnits: !!flags.json }
      const speech = await withProgress((job) => say({ voice, input, out, ...options }, job))
      if (text && /\.\w+$/.test(text) && existsSync(text))
        speech.warnings.push(`The name "${text}" was spoken. To speak that file, use --text-file or --pho.`)
      printWarnings(speech.warnings)
      const matches = MATCHES.filter((match) => speech.matches[match] > 0).map(
        (match) => `${speech.matches[match]} ${match}`,
      )
      const summary = `${counted(speech.sentences, 'sentence')}, ${speech.seconds.toFixed(1)} s. Units: ${matches.join(', ')}.`
      printResult(flags, speech, `Wrote ${flags.out ?? flags.outDir}: ${summary}`)
    })
}
