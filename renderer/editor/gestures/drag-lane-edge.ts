import { clamp } from '../../../common/numbers.ts'
import type { Gesture } from '../../widgets/track-drag.ts'
import { LANE_PX, resizeLanes, type LaneSpec } from '../layout.ts'

/** Drags a lane's top edge. A tier takes its room from the signals, and a signal from the one above. */
export function dragLaneEdge(row: HTMLElement, { id, lane }: LaneSpec): Gesture {
  const ownPx = row.offsetHeight
  if (lane !== 'signal')
    return {
      isVertical: true,
      move: (_, dy) => resizeLanes({ [id]: clamp(ownPx - dy, LANE_PX.least, LANE_PX.most) }),
    }

  const signals = [...row.parentElement!.querySelectorAll<HTMLElement>('[data-shares-height]')]
  const sizesPx = Object.fromEntries(
    signals.map(({ dataset, offsetHeight }) => [dataset.sharesHeight, offsetHeight]),
  )
  const above = signals[signals.indexOf(row) - 1]!
  const abovePx = above.offsetHeight
  return {
    isVertical: true,
    move(_, dy) {
      const givenPx = clamp(dy, LANE_PX.least - abovePx, ownPx - LANE_PX.least)
      resizeLanes({ ...sizesPx, [above.dataset.sharesHeight!]: abovePx + givenPx, [id]: ownPx - givenPx })
    },
  }
}
