<script setup lang="ts">
import { onMounted, watch } from 'vue'
import AlignDialog from '../align/AlignDialog.vue'
import BreaksWorkspace from '../breaks/BreaksWorkspace.vue'
import BuildWorkspace from '../build/BuildWorkspace.vue'
import CorpusWorkspace from '../corpus/CorpusWorkspace.vue'
import DropTarget from '../corpus/DropTarget.vue'
import DiphonesWorkspace from '../diphones/DiphonesWorkspace.vue'
import HelpSheet from '../keys/HelpSheet.vue'
import KeysEditor from '../keys/KeysEditor.vue'
import LabelWorkspace from '../label/LabelWorkspace.vue'
import ListenWorkspace from '../listen/ListenWorkspace.vue'
import CommandPalette from '../menus/CommandPalette.vue'
import { driveFrame } from '../menus/desktop-frame.ts'
import MainMenu from '../menus/MainMenu.vue'
import AddPromptsDialog from '../record/AddPromptsDialog.vue'
import RecordWorkspace from '../record/RecordWorkspace.vue'
import ChannelsDialog from '../recordings/ChannelsDialog.vue'
import LostDialog from '../recordings/LostDialog.vue'
import SettingsDialog from '../settings/SettingsDialog.vue'
import StartScreen from '../start/StartScreen.vue'
import FolderPicker from '../widgets/FolderPicker.vue'
import { bridge } from './bridge.ts'
import { shownDialog } from './dialogs.ts'
import { t } from './i18n.ts'
import { onKeyDown } from './keyboard.ts'
import { useNotices } from './notices.ts'
import NoticeStack from './NoticeStack.vue'
import { usePicker } from './picker.ts'
import { keepPlaceInAddress } from './place-in-address.ts'
import { followPulse } from './pulse.ts'
import { useStudio } from './studio.ts'
import TitleBar from './TitleBar.vue'
import { useWrites } from './writes.ts'

const VIEWS = {
  Corpus: CorpusWorkspace,
  Record: RecordWorkspace,
  Label: LabelWorkspace,
  Breaks: BreaksWorkspace,
  Diphones: DiphonesWorkspace,
  Build: BuildWorkspace,
  Listen: ListenWorkspace,
}
const DIALOGS = {
  help: HelpSheet,
  keys: KeysEditor,
  settings: SettingsDialog,
  palette: CommandPalette,
  menu: MainMenu,
  channels: ChannelsDialog,
  lost: LostDialog,
  prompts: AddPromptsDialog,
  align: AlignDialog,
}

const [studio, picker, writes] = [useStudio(), usePicker(), useWrites()]

keepPlaceInAddress()
window.addEventListener('keydown', onKeyDown)
window.addEventListener('beforeunload', (event) => writes.pending > 0 && event.preventDefault())
if (bridge) driveFrame(bridge)
// A message is about the workspace in which it came up.
watch(() => studio.workspace, useNotices().clear)
watch(
  () => studio.project,
  (project) => followPulse(project!.outsideMark),
  { once: true },
)
onMounted(studio.load)
</script>

<template>
  <div v-if="studio.project" class="studio column">
    <TitleBar />
    <main class="fill column">
      <h1 class="unseen">{{ t(studio.workspace) }}</h1>
      <component :is="VIEWS[studio.workspace]" />
    </main>
  </div>
  <StartScreen v-else-if="studio.state" />
  <DropTarget />
  <FolderPicker v-if="picker.asked" :request="picker.asked" @answer="picker.asked.answer" />
  <component :is="DIALOGS[shownDialog]" v-if="shownDialog" @close="shownDialog = null" />
  <NoticeStack />
</template>

<style scoped>
.studio {
  height: 100%;
}
</style>
