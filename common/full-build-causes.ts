/** Why a build kept nothing of what was in its folder. The first two need no telling. */
export const FULL_BUILD_CAUSES = {
  first: '',
  asked: '',
  unrecorded: 'The voice there has no record of its build that this Madi can use, so all was redone.',
  interrupted:
    'The last build was broken off, or its files were mixed with others. All was redone, which mends it.',
  touched:
    'units.db was written to after the last build, by another program or a rebuild that was broken off. All was redone, which mends it.',
  damaged: 'units.db was missing or damaged, so all was redone.',
  pitchRange: "The speaker's pitch range has moved with the recordings, so all was redone.",
} as const

export type FullBuildCause = keyof typeof FULL_BUILD_CAUSES
