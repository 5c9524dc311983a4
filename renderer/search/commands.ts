import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useSearch } from './search.ts'
import { confirmHitAndGoOn, focusOn, shownHit, stepHit } from './stepping.ts'

const canSearch = () => useStudio().project !== null && useCorpus().rows.length > 0
const canStep = () => useSearch().hits.length > 0 || useSearch().isSearching
const isPanelShown = () => useSearch().isOpen && useStudio().workspace === 'Label'
const isSheetShown = () => isPanelShown() && useSearch().isSheetShown

function showPanel(): void {
  useStudio().workspace = 'Label'
  useSearch().isOpen = true
}

export const SEARCH_COMMANDS = {
  'search.find': {
    group: 'Search',
    title: 'Search the corpus',
    keys: ['Ctrl+F'],
    worksInFields: true,
    isEnabled: canSearch,
    run() {
      showPanel()
      return focusOn('[data-search-field]')
    },
  },
  'search.next': {
    group: 'Search',
    title: 'Next hit',
    keys: ['Ctrl+G'],
    vLabelerKeys: ['F3'],
    reloads: true,
    worksInFields: true,
    isEnabled: canStep,
    run: () => stepHit(1),
  },
  'search.previous': {
    group: 'Search',
    title: 'Previous hit',
    keys: ['Ctrl+Shift+G'],
    vLabelerKeys: ['Shift+F3'],
    reloads: true,
    worksInFields: true,
    isEnabled: canStep,
    run: () => stepHit(-1),
  },
  'search.confirm': {
    group: 'Search',
    title: 'Confirm the hit and go to the next',
    keys: ['Ctrl+Shift+Enter'],
    reloads: true,
    isEnabled: () => shownHit() !== undefined,
    run: confirmHitAndGoOn,
  },
  'search.sheet': {
    group: 'Search',
    title: 'Show the hits as a sheet',
    keys: ['Ctrl+Shift+S'],
    worksInFields: true,
    isEnabled: canSearch,
    isOn: isSheetShown,
    run() {
      useSearch().isSheetShown = !isSheetShown()
      showPanel()
      return focusOn('[data-sheet], [data-editor]')
    },
  },
  'search.refresh': {
    group: 'Search',
    title: 'Search again',
    isEnabled: () => useSearch().isAsked,
    run: () => useSearch().refresh(),
  },
  'search.replace': {
    group: 'Search',
    title: 'Replace labels',
    // On a Mac the first hides the window.
    keys: ['Ctrl+H', 'Ctrl+Shift+H'],
    worksInFields: true,
    isEnabled: canSearch,
    run() {
      showPanel()
      useSearch().isReplacing = true
    },
  },
  'search.close': {
    group: 'Search',
    title: 'Close the search',
    isEnabled: isPanelShown,
    run() {
      Object.assign(useSearch(), { isOpen: false, isSheetShown: false })
      return focusOn('[data-editor]')
    },
  },
} satisfies Record<string, Command>
