<script setup lang="ts">
import type { Component } from 'vue'
import { t, type Message } from '../app/i18n.ts'
import CatalogueView from '../catalogue/CatalogueView.vue'
import ScriptView from '../script/ScriptView.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import RecordView from './RecordView.vue'
import { recordView } from './views.ts'

const VIEWS: Record<string, { title: Message; component: Component }> = {
  catalogue: { title: 'Catalogue', component: CatalogueView },
  script: { title: 'Script', component: ScriptView },
  record: { title: 'Record', component: RecordView },
}
</script>

<template>
  <div class="bar">
    <ViewTabs v-model="recordView" :views="VIEWS" :label="t('Parts of Record')" />
  </div>
  <component :is="VIEWS[recordView]!.component" />
</template>
