import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { historyOf, redo, undo } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { cancelledAt, wavOf } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { hangulOf } from '../korean/spoken-line.ts'
import { deleteEntry, saveEntry } from './edit-lexicon.ts'
import { exportLexicon } from './export-lexicon.ts'
import { importDictionary } from './import-dictionary.ts'
import { lexiconState, listEntries } from './listing.ts'
import { missingWords } from './missing-words.ts'
import { findEntry, previewEntry, tryText } from './previews.ts'
import { pronouncerOf } from './pronouncer.ts'
import { projectWith } from './test-support.ts'

const listed = (project: Project, query = '', offset = 0, count = 100) =>
  listEntries(project, query, offset, count).entries.map(
    ({ spelling, pronunciations }) => `${spelling}=${pronunciations.join('/')}`,
  )

test('each change is one step, which undoes and redoes', async () => {
  const { project, put, inputs } = projectWith([])
  put({ 'a.dict': 'dog d o g\nbee b i\nbee b ii\n' })
  const states = [listed(project)]
  for (const change of [
    () => saveEntry(project, ' dgo ', ['d  a g', '']),
    () => saveEntry(project, 'dog', ['d a g'], 'dgo'),
    () => importDictionary(project, join(inputs, 'a.dict'), quietJob),
    () => deleteEntry(project, 'dog'),
  ]) {
    await change()
    states.push(listed(project))
  }
  expect(states).toEqual([[], ['dgo=d a g'], ['dog=d a g'], ['bee=b i/b ii', 'dog=d o g'], ['bee=b i/b ii']])
  for (const state of states.toReversed().slice(1)) expect(undo(project) && listed(project)).toEqual(state)
  for (const state of states.slice(1)) expect(redo(project) && listed(project)).toEqual(state)
})

test('an entry that is faulty or would replace another is refused, and an unchanged one is no step', () => {
  const { project } = projectWith([], 'dog d o g\ncat k a t')
  expect(() => saveEntry(project, 'dog', ['k a t'], 'cat')).toThrow('already has "dog"')
  expect(() => saveEntry(project, 'hot dog', ['h o t'])).toThrow('has a space')
  expect(() => saveEntry(project, '개', ['개', 'g ae'])).toThrow('mixes Hangul')
  saveEntry(project, 'dog', ['d o g'], 'dog')
  expect(historyOf(project).undo).toBe('import')
})

test('a search gives the word, then those that begin with it, hold it, or are said so', () => {
  const { project } = projectWith([], 'bat b a t\natom a t m\nAT a t\nhut h at\ndog d o g')
  const spellings = (...page: [string, number?, number?]) =>
    listed(project, ...page).map((line) => line.split('=')[0])
  expect(spellings('at')).toEqual(['AT', 'atom', 'bat', 'hut'])
  expect(spellings('at', 1, 2)).toEqual(['atom', 'bat'])
  expect(listEntries(project, 'at', 0, 1).total).toBe(4)
  expect(spellings('%')).toEqual([])
})

test('missing words are counted whatever their case, the commonest first', async () => {
  const { project } = projectWith(['Dog, the dog.', 'the bee', 'A dog'], 'the dh ax\na ax')
  expect(await missingWords(project, quietJob)).toMatchObject([
    { word: 'dog', cause: 'unknown', count: 3, utterances: [{ stem: 'u1' }, { stem: 'u3' }] },
    { word: 'bee', count: 1 },
  ])
  const korean = projectWith(['나는 ไทย 간다'])
  expect(await missingWords(korean.project, quietJob)).toMatchObject([{ word: 'ไทย', cause: 'unread' }])
  saveEntry(korean.project, 'ไทย', ['타이'])
  expect(await missingWords(korean.project, quietJob)).toEqual([])
})

test('entries or rules that are set aside for their symbols are reported', () => {
  const warningsWith = (dictionary: string) => lexiconState(projectWith(['가'], dictionary).project).warnings
  expect(warningsWith('나 n a')).toEqual([])
  expect(warningsWith('나 n ɐ')).toEqual([expect.stringContaining('the rules are off')])
  expect(warningsWith('나 n a\n다 d a\n마 m ɐ\nTV T IY1')).toEqual([
    expect.stringMatching(/passed over.*마, TV/),
  ])
})

describe('files', () => {
  const TSV = { format: 'tsv', withCorpus: false } as const

  test('an exported TSV file reads back the same', async () => {
    const { project, root } = projectWith([], '게임\t께임/게임\nWindows 10\t윈도 텐\n라\t4 a\n')
    saveEntry(project, '"a"', ['"a b'])
    saveEntry(project, '#', ['샵'])
    saveEntry(project, 'KBS(1)', ['케이비에스 원'])
    const { file } = await exportLexicon(project, join(root, 'new', 'lexicon.tsv'), TSV, quietJob)
    const copy = projectWith([]).project
    expect(await importDictionary(copy, file, quietJob)).toMatchObject({ added: 6, skippedLines: 0 })
    expect(listed(copy)).toEqual(listed(project))
  })

  test('an export replaces only an earlier one that was never imported', async () => {
    const { project, root } = projectWith([], 'dog d o g')
    const [earlier, notes] = [join(root, 'a.tsv'), join(root, 'notes.txt')]
    writeFileSync(notes, 'mine')
    await exportLexicon(project, earlier, TSV, quietJob)
    await exportLexicon(project, earlier, TSV, quietJob)
    await importDictionary(project, earlier, quietJob)
    await expect(exportLexicon(project, earlier, TSV, quietJob)).rejects.toThrow('was given to an import')
    for (const file of [notes, join(project.folder, 'project.db')])
      await expect(exportLexicon(project, file, TSV, quietJob)).rejects.toThrow('is there already')
    expect(readFileSync(notes, 'utf8')).toBe('mine')
  })

  test("the XML has the Korean entries and, by choice, the corpus's words as said on their own", async () => {
    const { project, root } = projectWith(['옷 입은 게임'], '게임\t께임\n간다\tg a nc dv a\ndog\td o g')
    async function exported(withCorpus: boolean) {
      const report = await exportLexicon(
        project,
        join(root, 'a.xml'),
        { format: 'xml', withCorpus },
        quietJob,
      )
      const xml = readFileSync(report.file, 'utf8')
      return { ...report, said: xml.match(/(?<=<IPA ID="1">')\w+/g), syllables: xml.match(/<SYL /g)!.length }
    }
    expect(await exported(false)).toMatchObject({
      said: ['gancdva', 'ggeimc'],
      syllables: 4,
      warnings: [expect.stringContaining('dog')],
    })
    expect((await exported(true)).said).toEqual(['gancdva', 'ggeimc', 'odc', 'ibveunc'])
  })

  test('a refused or cancelled import names the file and stores nothing', async () => {
    const { project, put, inputs } = projectWith([])
    put({ 'bad.txt': 'one\ntwo\n', 'good.txt': 'dog d o g' })
    const importing = (name: string, job = quietJob) => importDictionary(project, join(inputs, name), job)
    await expect(importing('bad.txt')).rejects.toThrow(/bad\.txt: Line 1/)
    await expect(importing('none.txt')).rejects.toThrow(/none\.txt: there is no such file/)
    await expect(importing('good.txt', cancelledAt('Storing the dictionary'))).rejects.toThrow('abort')
    expect(listed(project)).toEqual([])
  })

  test('a dictionary among a corpus is taken, and importing again keeps a changed entry', async () => {
    const { project, put, importAll, utterance } = projectWith([])
    put({ 'a.wav': wavOf('a:100'), 'a.txt': 'a cat', 'words.list': 'a ax\ncat k ae t\nsat s ae t\n' })
    expect((await importAll()).imported.map(({ kind }) => kind)).toEqual([
      'transcript',
      'audio',
      'dictionary',
    ])
    expect(utterance('a').text).toBe('a cat')
    saveEntry(project, 'cat', ['k a t'], 'cat')
    await importAll()
    expect(listed(project)).toEqual(['a=ax', 'cat=k a t', 'sat=s ae t'])
  })
})

describe('previews', () => {
  const EXCEPTIONS = '게임\t께임\nMBROLA\t엠브롤라'

  test('an entry stands beside what the rules would say, with the phones that the set lacks', async () => {
    const { project } = projectWith(['가'])
    expect(await previewEntry(project, '게임', ['께임'])).toMatchObject({
      byRules: [{ label: '게', phones: ['g', 'e'] }, { label: '임' }],
      byEntry: [[{ label: '께', phones: ['gg', 'e'] }, { label: '임' }]],
    })
    expect((await previewEntry(project, '가', ['g aa'])).strangers).toEqual(['aa'])
  })

  test('a tried sentence says which words the lexicon decided', async () => {
    const tried = await tryText(projectWith(['가'], EXCEPTIONS).project, 'MBROLA는 게임을 먹는다.')
    expect(tried).toMatchObject({ normalised: '엠브롤라는 게임을 먹는다.', speltOut: ['MBROLA는'] })
    expect(tried.words.map(({ source }) => source)).toEqual(['lexicon', 'lexicon', 'rules'])
  })

  test.each([
    ['게임을', '게임', true],
    ['mbrola는,', 'MBROLA', true],
    ['학생이', '학생', false],
    ['"dog"', 'dog', false],
  ])('the word %s leads to the spelling %s', async (word, spelling, isListed) => {
    const found = await findEntry(projectWith(['가'], EXCEPTIONS).project, word)
    expect([found.spelling, found.entry !== null]).toEqual([spelling, isListed])
  })

  test("pronouncing with a project uses its phones only in the project's own symbols", async () => {
    const { pronounce } = await pronouncerOf(projectWith(['가'], `${EXCEPTIONS}\n나\tn eo`).project)
    expect(pronounce('나, 게임').map(hangulOf)).toEqual(['나', '께임'])
    expect(pronounce('나', { symbols: 'kr1' })[0]!.syllables[0]!.phones).toEqual(['n', 'eo'])
    expect(pronounce('나', { symbols: 'etri' })[0]!.syllables[0]!.phones).toEqual(['n', 'a'])
  })
})
