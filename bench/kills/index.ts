// npm run eval -- kills [--rounds N] [--seed N]
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { buildIfStale } from '../../bin/build.js'
import { messageOf } from '../../common/errors.ts'
import { editUtterance } from '../../main/corpus/history.ts'
import { Project } from '../../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../../main/corpus/utterances.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { seededRandom } from '../../scripts/demo/random.ts'
import { fail, scratchFolder } from '../run-madi.ts'
import { rebuilding } from './rebuilding.ts'
import { copyOf, projectIn, type Scenario } from './scenario.ts'
import { editing, keepingFiles } from './serving.ts'
import { creating, importing, migrating } from './storing.ts'
import { runVictim, type Extent, type Moment } from './victim.ts'
import { writing, writingArgs } from './writing.ts'

const DEMO = packagePath('resources', 'demo')
const UTTERANCES = 6
/** With these, an import takes more than one transaction. */
const DEMO_COPIES = ['', 'b', 'c']

/** The rounds go through this again and again. The first few are those that CI has time for. */
const ROUNDS = [
  ...['edits timer', 'build file', 'import sql', 'edits sql', 'export file'],
  ...['build timer', 'import timer', 'migration sql', 'files file', 'more-edits timer'],
  ...['creation sql', 'build file', 'more-edits sql', 'export timer', 'import sql'],
  ...['migration timer', 'files timer', 'more-edits timer', 'build timer', 'creation timer'],
  ...['rebuild file', 'rebuild timer', 'rebuild file', 'rebuild sql', 'rebuild file'],
].map((round) => round.split(' ') as [string, Moment['kind']])

async function scenariosIn(scratch: string, seed: number): Promise<Record<string, () => Promise<Scenario>>> {
  const at = (name: string) => join(scratch, name)
  const demoFiles = readdirSync(DEMO).filter((name) => name.startsWith('demo_'))
  mkdirSync(at('in'))
  for (const prefix of DEMO_COPIES)
    for (const name of demoFiles) copyFileSync(join(DEMO, name), join(at('in'), prefix + name))
  const first = demoFiles
    .sort()
    .slice(0, 2 * UTTERANCES)
    .map((name) => join(at('in'), name))
  mkdirSync(at('imported'))
  await runVictim(at('imported'), { args: ['import', 'project', ...first] })

  /** The imported project, after `command` and then a correction in each of the first `count` utterances. */
  async function corrected(name: string, command?: string[], count = UTTERANCES): Promise<string> {
    const folder = copyOf(at('imported'), at(name))
    if (command) await runVictim(folder, { args: writingArgs(command) })
    const project = Project.open(projectIn(folder))
    for (const { id } of listUtterances(project).slice(0, count))
      editUtterance(project, id, loadUtterance(project, id).revision, { type: 'delete', tier: 0, index: 3 })
    project.close()
    return folder
  }
  const output = (command: string[]) => async () => writing(await corrected(command[0]!, command), command)

  return {
    edits: () => editing(at('imported'), seed),
    'more-edits': async () => editing(await corrected('more-edits'), seed + 1),
    files: async () => keepingFiles(at('imported')),
    import: async () => importing(await corrected('import'), at('in')),
    creation: async () =>
      creating(
        at('creation'),
        first.find((file) => file.endsWith('.flac'))!,
      ),
    migration: async () => migrating(at('migration'), await corrected('current')),
    build: output(['build']),
    rebuild: async () => rebuilding(await corrected('rebuild', ['build'], 1)),
    export: output(['export', '--format', 'textgrid']),
  }
}

export interface Kill {
  work: string
  moment: Moment
  where?: string
  fault?: string
}

export async function* kills(scratch: string, rounds: number, seed: number): AsyncGenerator<Kill> {
  const [random, scenarios] = [seededRandom(seed), await scenariosIn(scratch, seed)]
  const rehearsed = new Map<string, { scenario: Scenario; finished: string; extent: Extent }>()
  for (let round = 0; round < rounds; round++) {
    const [work, kind] = ROUNDS[round % ROUNDS.length]!
    if (!rehearsed.has(work)) {
      const scenario = await scenarios[work]!()
      const finished = copyOf(scenario.start, join(scratch, `${work} finished`))
      rehearsed.set(work, { scenario, finished, extent: (await runVictim(finished, scenario)).extent! })
    }
    const known = rehearsed.get(work)!
    const [share, folder] = [random(), join(scratch, 'round')]
    for (let attempt = 1; ; attempt++) {
      rmSync(folder, { recursive: true, force: true })
      const moment = { kind, at: Math.ceil((share * known.extent[kind]) / attempt) }
      const { answered, extent } = await runVictim(
        copyOf(known.scenario.start, folder),
        known.scenario,
        moment,
      )
      // Work that ended before its kill does not count.
      if (extent) {
        known.extent = extent
        continue
      }
      const verdict = (async () => known.scenario.judge(folder, known.finished, answered))().then(
        (where) => ({ where }),
        (error: unknown) => ({ fault: messageOf(error) }),
      )
      yield { work: work.replace('more-', ''), moment, ...(await verdict) }
      break
    }
  }
}

export async function judgeKills(args: string[]): Promise<boolean> {
  const options = {
    rounds: { type: 'string', default: '100' },
    seed: { type: 'string', default: '20260' },
  } as const
  const { values } = parseArgs({ args, options })
  if (!Object.values(values).every((value) => /^[1-9]\d{0,8}$/.test(value)))
    fail('Give --rounds and --seed as whole numbers from 1.')
  buildIfStale(packagePath())
  const scratch = scratchFolder()
  process.env.MADI_HOME = join(scratch, 'home')

  const all: Kill[] = []
  for await (const kill of kills(scratch, Number(values.rounds), Number(values.seed))) {
    const { work, moment, where, fault } = kill
    console.error(`${all.push(kill)}. ${work}, ${moment.kind} ${moment.at}: ${where ?? `BROKEN: ${fault}`}`)
  }
  const places = Map.groupBy(all, ({ work, where }) => `${work}: ${where ?? 'BROKEN'}`)
  for (const place of [...places.keys()].sort())
    console.log(`${String(places.get(place)!.length).padStart(4)}  ${place}`)
  const broken = all.filter(({ fault }) => fault !== undefined).length
  console.log(`${all.length} kills, ${broken} broke a promise.`)
  return broken === 0
}
