import { usePlayer } from '../../app/player.ts'
import * as listening from '../actions/listening.ts'
import { useEditor } from '../editor.ts'
import { editorCommands, onPlace } from './when.ts'

const { heardChannel, playSide } = listening

export const PLAY_COMMANDS = editorCommands('Play', {
  'play.selection': {
    title: 'Play the selection, or stop',
    keys: ['Tab', 'Space'],
    vLabelerKeys: ['Space'],
    run: listening.playOrStop,
  },
  'play.view': {
    title: 'Play the view',
    keys: ['Shift+Tab', 'Shift+Space'],
    vLabelerKeys: ['Ctrl+Shift+Space'],
    run: listening.playView,
  },
  'play.all': { title: 'Play the whole recording', vLabelerKeys: ['Shift+Space'], run: listening.playAll },
  'play.left': {
    title: 'Play the left side',
    keys: ['BracketLeft'],
    when: onPlace,
    run: () => playSide('left'),
  },
  'play.right': {
    title: 'Play the right side',
    keys: ['BracketRight'],
    when: onPlace,
    run: () => playSide('right'),
  },
  'play.both': { title: 'Play both sides', keys: ['Backslash'], when: onPlace, run: () => playSide('both') },
  'play.afterMove': {
    title: 'After a move, play: nothing, left, right or both',
    keys: ['Alt+A'],
    isOn: () => listening.sideAfterMove.value !== 'nothing',
    run: listening.nextSideAfterMove,
  },
  'play.loop': {
    title: 'Loop',
    keys: ['Alt+L'],
    isOn: () => usePlayer().isLooping,
    run: () => usePlayer().toggleLoop(),
  },
  'play.slow': {
    title: 'Play slowly',
    keys: ['Alt+S'],
    isOn: () => usePlayer().isSlow,
    run: () => (usePlayer().isSlow = !usePlayer().isSlow),
  },
  'play.lx': {
    title: 'Hear Lx in place of the speech',
    keys: ['Alt+X'],
    when: () => useEditor().sound!.hasLx,
    isOn: () => heardChannel.value === 'lx',
    run: () => listening.hearAlone(heardChannel.value === 'lx' ? 'speech' : 'lx'),
  },
  'play.stop': { title: 'Stop; then leave the editor', keys: ['Escape'], run: listening.stopOrLeave },
})
