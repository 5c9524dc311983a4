export type IsKnownStem = (stem: string) => boolean

const AUDIO_EXTENSION = /\.(wave?|flac|aif[fc]?|sph|mp3|ogg|opus|m4a|pcm|raw|d16)$/i

export function stemOf(name: string): string {
  return name.split(/[/\\]/).at(-1)!.replace(AUDIO_EXTENSION, '')
}

/** To be spread into an entry. */
export function foldersOf(name: string): { folders?: string[] } {
  const folders = name
    .split(/[/\\]/)
    .slice(0, -1)
    .filter((folder) => !/^[.*]*$/.test(folder))
  return folders.length > 0 ? { folders } : {}
}

export function hasAudioExtension(name: string): boolean {
  return AUDIO_EXTENSION.test(name)
}

/** Recordings are numbered, and words seldom are. `1.`, `0.25` and `3월` open sentences or labels instead. */
export function looksLikeRecordingName(name: string): boolean {
  if (hasAudioExtension(name)) return true
  const stem = stemOf(name)
  return /^[\p{L}\p{M}\d_.-]+$/u.test(stem) && /\d/.test(stem) && !/^\d+\.\d*$|^\d+\p{Lo}+$/u.test(stem)
}
