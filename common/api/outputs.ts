import type { FullBuildCause } from '../full-build-causes.ts'
import type { Annotation, BreakLevel, Span, Status } from '../annotation.ts'
import type { ClosureCorrections } from '../closures.ts'
import type { PhoneSet } from '../phone-set.ts'
import type { PauseGroup, ThresholdsMs } from '../thresholds.ts'
import type { AlignOutputs } from './align.ts'
import type { CatalogueOutputs } from './catalogue.ts'
import type { ContourOutputs } from './contours.ts'
import type { CopyingOutputs, PhoCheck } from './copying.ts'
import type { CorpusOutputs } from './corpus.ts'
import type { DiphoneOutputs } from './diphones.ts'
import type { EvaluationOutputs } from './evaluation.ts'
import type { ExportFormat } from './export-formats.ts'
import type { GlottisOutputs } from './glottis.ts'
import type { ImportReport } from './import.ts'
import type { LexiconOutputs } from './lexicon.ts'
import type { ListeningTestOutputs } from './listening-test.ts'
import type { PhoneOutputs } from './phones.ts'
import type { PruneOutputs } from './prune.ts'
import type { RecordOutputs } from './record.ts'
import type { RecordingOutputs } from './recordings.ts'
import type { ReviewOutputs } from './review.ts'
import type { ScriptOutputs } from './script.ts'
import type { SearchOutputs } from './search.ts'
import type { SpeakOutputs } from './speak.ts'
import type { TeamOutputs } from './team.ts'

export interface ProjectRef {
  name: string
  folder: string
}

/** The user's settings. Only the studio knows what they mean. */
export type Preferences = Record<string, unknown>

export interface OpenProject extends ProjectRef, Pulse {
  key: string
  voiceFolder: string
  exportFolder: string
  /** The newest step of the log. */
  lastStepId: number
  readOnlyReason: string | null
}

export interface Pulse {
  /** Changes when another window or process has changed the project. */
  outsideMark: string
}

/** Why a request was refused, where the same one may succeed later. */
export type Obstacle = 'disk' | 'token' | 'closed'

export interface Fault {
  error: string
  obstacle?: Obstacle
}

export interface StudioState {
  project: OpenProject | null
  recent: ProjectRef[]
  author: string
  preferences: Preferences
  /** The job in progress, for a page that was reloaded meanwhile. */
  job: JobState | null
}

export interface FolderListing {
  folder: string
  parent: string | null
  separator: string
  entries: { name: string; path: string; kind: 'folder' | 'project' | 'file' }[]
}

export interface Progress {
  stage: string
  done: number
  total: number
}

export interface JobState<Result = unknown> {
  id: number
  title: string
  state: 'running' | 'done' | 'failed' | 'cancelled'
  progress: Progress
  result?: Result
  error?: string
}

export interface UtteranceRow {
  id: number
  stem: string
  text: string
  status: Status | 'unlabelled'
  seconds: number
  phones: number
  sampleRate: number
  hasLx: boolean
  note: string
  isFlagged: boolean
}

export interface UtteranceDetail {
  id: number
  revision: number
  annotation: Annotation
  /** Changes when the sound does, so that a page knows to fetch it again. */
  audioKey: string
  hasLx: boolean
  closureCorrections: ClosureCorrections
  /** Phones that came without times, while the utterance has no others. */
  untimedPhones: string[]
  phoneSet: PhoneSet
  thresholdsMs: ThresholdsMs
}

export type { ImportReport }

/** The names of the steps that Undo and Redo would take. */
export interface History {
  undo: string | null
  redo: string | null
}

/** A step taken back or taken again, and where it happened. */
export interface Replayed {
  name: string
  place: { utteranceId: number; sample: number | null } | null
}

/** A step that Undo has left alone, as somebody else made it. */
export interface ForeignStep {
  foreignStepId: number
  name: string
  author: string
}

export interface BreakSummary {
  groups: PauseGroup[]
  proposedMs: ThresholdsMs
  thresholdsMs: ThresholdsMs
  isProposed: boolean
  /** Levels set by hand where there is no silence. */
  silentMarks: number
}

/** A stretch of one recording. */
export interface Place extends Span {
  utteranceId: number
  stem: string
  sampleRate: number
}

export interface PauseRow extends Place {
  pauseMs: number
  handLevel: BreakLevel | null
  /** The words around it, or the phones where there are no words. */
  before: string
  after: string
}

export interface BuildReport {
  units: number
  unitTypes: number
  diphones: number
  utterances: number
  phoneSet: string
  thresholdsMs: ThresholdsMs
  pitchRangeHz: [number, number]
  pitchPoints: number
  unitsDbBytes: number
  unitsByPhone: { phone: string; units: number }[]
  warnings: string[]
}

/** What a build answers: its report, and how much of it was new work. */
export interface BuildResult extends BuildReport {
  /** The utterances that were analysed. The others were kept from the earlier build. */
  redone: number
  /** Those of the earlier build that have left the voice. */
  removed: number
  fullBecause: FullBuildCause | null
}

export interface LastBuild {
  folder: string
  finishedAt: string
  seconds: number
  /** One that an older Madi stored has only the report. */
  report: BuildReport & Partial<BuildResult>
  /** Whether the project has changed since, or has labelled utterances that the build had to leave out. */
  isStale: boolean
}

export interface ExportReport {
  format: ExportFormat
  folder: string
  files: number
  warnings: string[]
  /** For `.pho` files that were held against a voice. */
  check?: PhoCheck
}

/** What `POST /api/<route>` answers. A `Fault` comes with a status of 400 or more. */
export interface Outputs
  extends
    AlignOutputs,
    CatalogueOutputs,
    CopyingOutputs,
    CorpusOutputs,
    DiphoneOutputs,
    EvaluationOutputs,
    PhoneOutputs,
    PruneOutputs,
    LexiconOutputs,
    ListeningTestOutputs,
    ScriptOutputs,
    SearchOutputs,
    SpeakOutputs,
    ReviewOutputs,
    TeamOutputs,
    GlottisOutputs,
    RecordOutputs,
    RecordingOutputs,
    ContourOutputs {
  'studio/state': StudioState
  'studio/pulse': Pulse
  'studio/create': StudioState
  'studio/open': StudioState
  'studio/demo': JobState<ImportReport>
  'studio/close': StudioState
  'preferences/set': null
  'folders/list': FolderListing
  'jobs/get': JobState
  'jobs/cancel': JobState
  'corpus/list': UtteranceRow[]
  'corpus/import': JobState<ImportReport>
  'corpus/last-import': ImportReport | null
  'utterances/get': UtteranceDetail
  /** All but the labels, for a page that has them already if the revision is the same. */
  'utterances/head': Omit<UtteranceDetail, 'annotation'>
  'utterances/edit': { revision: number; row: UtteranceRow; history: History }
  'history/get': History
  'history/undo': Replayed | ForeignStep | null
  'history/redo': Replayed | null
  'breaks/get': BreakSummary
  'breaks/list': PauseRow[]
  'breaks/set-thresholds': BreakSummary
  'build/start': JobState<BuildResult>
  'build/last': LastBuild | null
  'export/start': JobState<ExportReport>
}
