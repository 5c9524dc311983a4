<script setup lang="ts">
import { AudioLines, FolderOpen, FolderPlus, Keyboard, Settings } from 'lucide-vue-next'
import icon from '../../resources/icon.svg'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useStudio } from '../app/studio.ts'
import CommandButton from '../widgets/CommandButton.vue'

const [studio, jobs] = [useStudio(), useJobs()]

const CHOICES = [
  {
    icon: FolderPlus,
    title: 'New project',
    detail: 'Start from your own recordings and labels',
    run: studio.pickAndCreate,
  },
  { icon: FolderOpen, title: 'Open project', detail: 'Go on where you left off', run: studio.pickAndOpen },
  {
    icon: AudioLines,
    title: 'Try the demo',
    detail: 'Synthetic Korean speech, with label errors to find',
    run: studio.openDemo,
  },
] as const
</script>

<template>
  <main>
    <div class="start">
      <header class="row">
        <img :src="icon" alt="" width="52" height="52" />
        <div class="fill">
          <h1>Madi <span class="muted" lang="ko">마디</span></h1>
          <p class="muted">{{ t("From a speaker's recordings to a voice database") }}</p>
        </div>
        <CommandButton command="help.keys" :icon="Keyboard" />
        <CommandButton command="settings.open" :icon="Settings" framed>{{ t('Settings') }}</CommandButton>
      </header>
      <section class="column">
        <h2 class="heading">{{ t('Start') }}</h2>
        <button
          v-for="choice in CHOICES"
          :key="choice.title"
          :disabled="jobs.running !== null"
          class="choice"
          @click="choice.run()"
        >
          <component :is="choice.icon" :size="20" :stroke-width="1.6" />
          <span class="column">
            <strong>{{ t(choice.title) }}</strong>
            <span class="muted">{{ t(choice.detail) }}</span>
          </span>
        </button>
      </section>
      <section class="column recent" :aria-label="t('Recent projects')">
        <h2 class="heading">{{ t('Recent projects') }}</h2>
        <button
          v-for="{ name, folder } in studio.state?.recent"
          :key="folder"
          :title="folder"
          @click="studio.open(folder)"
        >
          <strong class="clip">{{ name }}</strong>
          <span class="muted clip">{{ folder }}</span>
        </button>
        <p v-if="!studio.state?.recent.length" class="muted">
          {{ t('The projects that you open will be listed here.') }}
        </p>
      </section>
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  place-items: center;
  height: 100%;
  padding-bottom: 8vh;
  background: var(--panel);
}
.start {
  display: grid;
  grid-template-columns: 380px 380px;
  gap: 36px 48px;
}
header {
  grid-column: 1 / -1;
  gap: 16px;
}
h1 {
  font-size: 26px;
  line-height: 1.2;
}
h1 span {
  font-weight: 400;
}
section {
  gap: 8px;
}
strong {
  font-weight: 600;
}
.choice {
  gap: 14px;
  padding: 11px 16px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--paper);
  text-align: left;
}
.choice svg {
  color: var(--accent);
}
.choice:hover:enabled {
  border-color: var(--accent);
}
.recent button {
  gap: 10px;
  margin: -3px -8px;
  padding: 5px 8px;
  border-radius: 5px;
}
.recent strong {
  flex: 0 0 120px;
  text-align: left;
}
.recent button:hover {
  background: var(--hover);
}
</style>
