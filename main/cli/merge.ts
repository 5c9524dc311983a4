import { Option, type Command } from 'commander'
import { SIDES, type Conflict, type CorrectionKind, type MergeReport } from '../../common/api/team.ts'
import type { Side, Version } from '../../common/api/team.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { Warnings } from '../corpus/warnings.ts'
import { mergeCorrections } from '../team/merge/merge-corrections.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

const MOST_LISTED = 50
const KIND_NAMES: Record<CorrectionKind, string> = {
  boundary: 'boundaries',
  label: 'labels',
  break: 'break levels',
  midPoint: 'mid-points',
  diphone: 'chosen diphones',
  ban: 'bans',
  closure: 'closures',
  note: 'notes',
  transcript: 'transcripts',
  flag: 'flags',
  status: 'statuses',
  tier: 'whole tiers',
}

const inSeconds = ({ stem, sampleRate, startSample, authors, value, samples }: Version) => ({
  utterance: stem,
  time: startSample / sampleRate,
  authors,
  value,
  times: samples.map((sample) => sample / sampleRate),
})

function conflictInSeconds({ kind, tier, ours, theirs, resolution }: Conflict) {
  const { utterance, time } = inSeconds(theirs)
  const machineTimes = ours.machineSamples.map((sample) => sample / ours.sampleRate)
  return {
    utterance,
    time,
    kind,
    tier,
    ours: inSeconds(ours),
    theirs: inSeconds(theirs),
    machineTimes,
    resolution,
  }
}

function conflictLine(conflict: Conflict): string {
  const { utterance, time, kind, tier, ours, theirs, resolution } = conflictInSeconds(conflict)
  const reading = (side: typeof ours) => {
    const places = side.times.map((each) => each.toFixed(4)).join(' ')
    const what =
      kind === 'tier'
        ? 'made on other labels'
        : kind === 'diphone' && side.value
          ? `${side.value} in ${side.utterance} at ${places}`
          : side.value
            ? JSON.stringify(side.value)
            : (kind !== 'break' && kind !== 'label' && places) || 'none'
    return side.authors.length > 0 ? `${what} (${side.authors.join(', ')})` : what
  }
  const place = `${utterance} at ${time.toFixed(3)} s, ${[tier, kind].filter(Boolean).join(' ')}`
  return `  ${place}: ours ${reading(ours)}; theirs ${reading(theirs)}${resolution ? `; took ${resolution}` : ''}`
}

function summaryOf(report: MergeReport, unresolved: number, isDryRun: boolean): string {
  const { conflicts, changedUtterances } = report
  const taken = Object.entries(report.taken).map(
    ([kind, count]) => `${KIND_NAMES[kind as CorrectionKind]} ${count}`,
  )
  const extent = `${changedUtterances} of the file's ${counted(report.utterances, 'utterance')}`
  const lines = [
    `${isDryRun ? 'Would change' : 'Changed'} ${extent}${taken.length > 0 ? `: ${taken.join(', ')}` : ''}.`,
  ]
  if (conflicts.length > 0)
    lines.push(
      `${counted(conflicts.length, 'conflict')}:`,
      ...conflicts.slice(0, MOST_LISTED).map(conflictLine),
    )
  if (conflicts.length > MOST_LISTED)
    lines.push(`  and ${conflicts.length - MOST_LISTED} more, which --json lists`)
  if (unresolved > 0)
    lines.push(
      'Ours stays where they conflict. Merge again with --prefer, or choose one by one in the Team view.',
    )
  return lines.join('\n')
}

function warningsOf({ missing, otherAudio, lapsed }: MergeReport): string[] {
  const warnings = new Warnings()
  for (const stem of missing) warnings.add('Not merged, as this project has no such utterance.', stem)
  for (const stem of otherAudio)
    warnings.add('Not merged, as the corrections were made on other audio.', stem)
  for (const { utterance, diphone } of lapsed)
    warnings.add(
      'The choice of this diphone lapses, as the merged labels differ.',
      `${utterance} (${diphone})`,
    )
  return warnings.lines()
}

export function addMerge(program: Command): void {
  program
    .command('merge')
    .description('merge a corrections file from another copy of the project, as one step that can be undone')
    .argument('<project>')
    .argument('<file>')
    .option('--dry-run', 'report what would happen, and change nothing')
    .addOption(new Option('--prefer <side>', 'resolve every conflict this way').choices(SIDES))
    .addOption(jsonOption())
    .action(async (folder: string, file: string, options: JsonOption & { dryRun?: true; prefer?: Side }) => {
      const project = Project.open(folder)
      const isDryRun = options.dryRun ?? false
      const report = await runJob(project, (job) =>
        mergeCorrections(project, file, { isDryRun, choose: () => options.prefer }, job),
      )
      const { fingerprint, conflicts, ...rest } = report
      const unresolved = conflicts.filter(({ resolution }) => !resolution).length
      printWarnings(warningsOf(report))
      const result = { ...rest, conflicts: conflicts.map(conflictInSeconds), unresolved, dryRun: isDryRun }
      printResult(options, result, summaryOf(report, unresolved, isDryRun))
      if (report.missing.length + report.otherAudio.length === report.utterances)
        throw new UserError("None of the file's utterances is in this project with the same audio.")
    })
}
