/** A mono WAV file that came in an answer. Give its own rate, or it is resampled. */
export async function decodeWav(wavBase64: string, sampleRate: number): Promise<Float32Array<ArrayBuffer>> {
  const { buffer } = Uint8Array.from(atob(wavBase64), (byte) => byte.charCodeAt(0))
  return (await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(buffer)).getChannelData(0)
}
