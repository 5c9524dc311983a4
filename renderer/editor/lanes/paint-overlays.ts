// Pitch, intensity and formants, over the spectrogram.
import { topHzOf } from '../../spectrogram/settings.ts'
import { font, theme } from '../../widgets/theme.ts'
import { pitchTopHz, SHOWN } from '../layout.ts'
import { curvesOf, type Curve } from '../sound/readings.ts'
import type { Sound } from '../sound/sound.ts'
import { xOf, type Axis } from '../view.ts'
import type { Painter } from './canvas.ts'

const PITCH_FLOOR_HZ = 40
const INTENSITY_DB = { low: 40, high: 100 }
const FORMANT_DOT_PX = 3

type Point = [x: number, y: number]

/** The unbroken runs of a curve in view, with about a point for each `gapPx`. */
function runsOf(curves: Curve[], axis: Axis, yOf: (value: number) => number, gapPx: number): Point[][] {
  const runs: Point[][] = [[]]
  for (const { firstSample, stepSamples, values } of curves) {
    const stride = Math.ceil(gapPx / (xOf(axis, stepSamples) - xOf(axis, 0)))
    const frameOf = (sample: number) => (sample - firstSample) / stepSamples
    const last = Math.min(values.length - 1, Math.ceil(frameOf(axis.endSample)) + stride)
    for (
      let frame = Math.max(0, Math.floor(frameOf(axis.startSample) / stride) * stride);
      frame <= last;
      frame += stride
    ) {
      if (values[frame]! > 0)
        runs.at(-1)!.push([xOf(axis, firstSample + frame * stepSamples), yOf(values[frame]!)])
      else if (runs.at(-1)!.length > 0) runs.push([])
    }
  }
  return runs
}

/** The pale edge keeps a line legible over dark formants. */
function strokeRuns(
  context: CanvasRenderingContext2D,
  runs: Point[][],
  colour: string,
  widthPx: number,
): void {
  context.beginPath()
  for (const run of runs) {
    if (run[0]) context.moveTo(...run[0])
    for (const point of run) context.lineTo(...point)
  }
  Object.assign(context, {
    lineCap: 'round',
    lineJoin: 'bevel',
    strokeStyle: theme('paper'),
    globalAlpha: 0.7,
    lineWidth: widthPx + 2,
  })
  context.stroke()
  Object.assign(context, { strokeStyle: colour, globalAlpha: 1, lineWidth: widthPx })
  context.stroke()
}

export function overlayPainter(sound: Sound, axis: Axis): Painter {
  return (context, { widthPx, heightPx }) => {
    const { pitchHz, intensityDb, formantsHz } = curvesOf(sound, axis)
    const scale = (low: number, high: number) => (value: number) =>
      heightPx * (1 - (value - low) / (high - low))
    let captionX = widthPx - 3
    const caption = (high: string, low: string, colour: string) => {
      Object.assign(context, { font: font(10, 600), textAlign: 'right' })
      const textPx = context.measureText(high).width
      for (const [text, y] of [
        [high, 8],
        [low, heightPx - 7],
      ] as const) {
        context.fillStyle = theme('paper')
        context.fillRect(captionX - textPx - 3, y - 7, textPx + 6, 13)
        context.fillStyle = colour
        context.fillText(text, captionX, y)
      }
      captionX -= textPx + 8
    }

    const formantY = scale(0, topHzOf(sound.sampleRate))
    const dots = formantsHz.flatMap((formant) => runsOf(formant, axis, formantY, FORMANT_DOT_PX + 1).flat())
    context.fillStyle = theme('formant')
    for (const [x, y] of dots)
      context.fillRect(
        Math.round(x - FORMANT_DOT_PX / 2),
        Math.round(y - FORMANT_DOT_PX / 2),
        FORMANT_DOT_PX,
        FORMANT_DOT_PX,
      )
    if (SHOWN.intensity.value)
      strokeRuns(
        context,
        runsOf(intensityDb, axis, scale(INTENSITY_DB.low, INTENSITY_DB.high), 2),
        theme('intensity'),
        1.5,
      )
    if (SHOWN.pitch.value) {
      strokeRuns(
        context,
        runsOf(pitchHz, axis, scale(PITCH_FLOOR_HZ, pitchTopHz.value), 2),
        theme('pitch'),
        2,
      )
      caption(`${pitchTopHz.value} Hz`, `${PITCH_FLOOR_HZ} Hz`, theme('pitch'))
    }
    if (SHOWN.intensity.value)
      caption(`${INTENSITY_DB.high} dB`, `${INTENSITY_DB.low} dB`, theme('intensity'))
  }
}
