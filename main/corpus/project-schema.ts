import type { Schema } from '../files/database.ts'

const VERSION_1 = `
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE utterances (
  id INTEGER PRIMARY KEY,
  stem TEXT NOT NULL UNIQUE,
  text TEXT NOT NULL DEFAULT '',
  sample_rate INTEGER NOT NULL,
  sample_count INTEGER NOT NULL,
  status TEXT NOT NULL DEFAULT 'automatic',
  revision INTEGER NOT NULL DEFAULT 0,
  phone_count INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE recordings (
  utterance_id INTEGER PRIMARY KEY REFERENCES utterances,
  path TEXT NOT NULL,
  relative_path TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  bytes INTEGER NOT NULL,
  modified_ms REAL NOT NULL,
  speech_channel INTEGER NOT NULL,
  lx_channel INTEGER
) STRICT;

CREATE TABLE tiers (
  utterance_id INTEGER NOT NULL REFERENCES utterances,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  items TEXT NOT NULL,
  PRIMARY KEY (utterance_id, position)
) STRICT;

CREATE TABLE steps (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  author TEXT NOT NULL,
  made_at TEXT NOT NULL,
  changes TEXT NOT NULL,
  state TEXT NOT NULL DEFAULT 'applied'
) STRICT;
CREATE INDEX steps_by_state ON steps (state, id);

-- What each step touched. The tier is null for a change of status alone.
CREATE TABLE step_targets (step_id INTEGER NOT NULL REFERENCES steps, utterance_id INTEGER NOT NULL, tier INTEGER) STRICT;
CREATE INDEX step_targets_by_utterance ON step_targets (utterance_id);

CREATE TABLE sources (path TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- The rest is worked out from the tiers, in the same transaction, for corpus-wide questions.
CREATE TABLE phones (symbol TEXT PRIMARY KEY, count INTEGER NOT NULL, log_ms_sum INTEGER NOT NULL) STRICT;

CREATE TABLE breaks (
  utterance_id INTEGER NOT NULL,
  start_sample INTEGER NOT NULL,
  end_sample INTEGER NOT NULL,
  pause_ms REAL NOT NULL,
  hand_level INTEGER,
  before TEXT NOT NULL,
  after TEXT NOT NULL,
  PRIMARY KEY (utterance_id, start_sample)
) STRICT, WITHOUT ROWID;
CREATE INDEX breaks_by_length ON breaks (pause_ms, hand_level);

CREATE TABLE diphones (
  utterance_id INTEGER NOT NULL,
  boundary_sample INTEGER NOT NULL,
  start_sample INTEGER NOT NULL,
  end_sample INTEGER NOT NULL,
  left_phone TEXT NOT NULL,
  right_phone TEXT NOT NULL,
  chosen INTEGER NOT NULL,
  corrected INTEGER NOT NULL,
  PRIMARY KEY (utterance_id, boundary_sample)
) STRICT, WITHOUT ROWID;
CREATE INDEX diphones_by_name ON diphones (left_phone, right_phone, chosen);
`

const VERSION_2 = `
CREATE TABLE facts (
  utterance_id INTEGER NOT NULL REFERENCES utterances,
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (utterance_id, key)
) STRICT, WITHOUT ROWID;

-- Each utterance's phones, packed for searching. A search makes any row that is missing.
CREATE TABLE phone_strings (utterance_id INTEGER PRIMARY KEY, symbols TEXT NOT NULL, fields BLOB NOT NULL) STRICT;

-- What the edits so far have done to the count of each phone label.
INSERT INTO settings SELECT 'editedPhones', json_group_array(json_array(label, count)) FROM (
  SELECT item.value ->> 'label' AS label, sum(iif(side.key = 'added', 1, -1)) AS count
  FROM steps, json_each(changes) AS change, json_each(change.value, '$.patch.splices') AS splice,
    json_each(splice.value) AS side, json_each(side.value) AS item
  WHERE state = 'applied' AND splice.value ->> 'tier' = 0 AND side.key IN ('added', 'removed')
  GROUP BY label HAVING count != 0
);
`

const VERSION_3 = `
-- Phones that came without times, as a JSON list.
CREATE TABLE untimed_phones (utterance_id INTEGER PRIMARY KEY REFERENCES utterances, labels TEXT NOT NULL) STRICT;

-- The roles that a person gave to the tiers of a file, for when it is imported again.
CREATE TABLE tier_choices (path TEXT PRIMARY KEY, choices TEXT NOT NULL) STRICT, WITHOUT ROWID;

UPDATE settings SET value = json_patch('{"request": {"paths": [], "lx": "detect"}, "questions": [], "tierLayouts": [], "phoneSet": null}', value)
WHERE key = 'lastImport';
`

const VERSION_4 = `
-- The studio's window that made the step. Null for the command line and for scripts.
ALTER TABLE steps ADD window_id TEXT;

-- The answers to the latest writes, for one that is sent again.
CREATE TABLE receipts (write_id TEXT NOT NULL UNIQUE, answer TEXT NOT NULL) STRICT;
`

const VERSION_5 = `
-- For a file without a header, raw holds its rate and byte order as JSON.
ALTER TABLE recordings ADD COLUMN raw TEXT;
ALTER TABLE recordings ADD COLUMN channel_count INTEGER NOT NULL DEFAULT 1;
UPDATE recordings SET channel_count = 1 + max(speech_channel, ifnull(lx_channel, 0));
-- Lx in a file of its own, as JSON. It counts as the channel after the recording's last.
ALTER TABLE recordings ADD COLUMN lx_file TEXT;

-- Lx files that were imported before their speech, as JSON.
CREATE TABLE waiting_lx (stem TEXT PRIMARY KEY, audio TEXT NOT NULL) STRICT, WITHOUT ROWID;
`

const VERSION_6 = `
-- The review queue, and the entries of earlier checks that were reviewed. The finding is JSON.
CREATE TABLE review_entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  utterance_id INTEGER NOT NULL REFERENCES utterances,
  sample INTEGER NOT NULL,
  finding TEXT NOT NULL,
  UNIQUE (utterance_id, sample)
) STRICT;
`

const VERSION_7 = `
-- The key is the spelling without case and stress marks. Each pronunciation has a line.
CREATE TABLE lexicon (
  key TEXT NOT NULL,
  spelling TEXT NOT NULL,
  kind TEXT NOT NULL,
  pronunciations TEXT NOT NULL,
  PRIMARY KEY (key, spelling)
) STRICT, WITHOUT ROWID;
CREATE INDEX lexicon_exceptions ON lexicon (key) WHERE kind = 'hangul';
`

const VERSION_8 = `
-- The description is JSON. Voices and sentences are known elsewhere by their places in its lists.
CREATE TABLE listening_tests (id INTEGER PRIMARY KEY AUTOINCREMENT, description TEXT NOT NULL) STRICT;

CREATE TABLE listening_stimuli (
  test_id INTEGER NOT NULL REFERENCES listening_tests ON DELETE CASCADE,
  voice INTEGER NOT NULL,
  sentence INTEGER NOT NULL,
  wav BLOB NOT NULL,
  PRIMARY KEY (test_id, voice, sentence)
) STRICT;

CREATE TABLE listeners (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  test_id INTEGER NOT NULL REFERENCES listening_tests ON DELETE CASCADE,
  name TEXT NOT NULL,
  UNIQUE (test_id, name)
) STRICT;

-- Each listener's order. The voices are a JSON list of one, or of two as they are played.
CREATE TABLE listening_trials (
  listener_id INTEGER NOT NULL REFERENCES listeners ON DELETE CASCADE,
  position INTEGER NOT NULL,
  sentence INTEGER NOT NULL,
  voices TEXT NOT NULL,
  answer INTEGER,
  answered_at TEXT,
  PRIMARY KEY (listener_id, position)
) STRICT, WITHOUT ROWID;
`

const VERSION_9 = `
-- What is to be recorded. The phones are empty unless it is for a diphone. The utterance comes with the first take.
CREATE TABLE prompts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  text TEXT NOT NULL,
  left_phone TEXT NOT NULL,
  right_phone TEXT NOT NULL,
  is_skipped INTEGER NOT NULL DEFAULT 0,
  utterance_id INTEGER UNIQUE REFERENCES utterances,
  UNIQUE (text, left_phone, right_phone)
) STRICT;

-- The sound is JSON: the file, and what was measured in it. So is the work on a take that no longer counts.
CREATE TABLE takes (
  prompt_id INTEGER NOT NULL REFERENCES prompts,
  number INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  sound TEXT NOT NULL,
  shelved TEXT,
  PRIMARY KEY (prompt_id, number)
) STRICT;
`

export const PROJECT_SCHEMA: Schema = {
  noun: 'project',
  applicationId: 0x4d616450, // "MadP"
  pageBytes: 4096,
  migrations: [
    VERSION_1,
    VERSION_2,
    VERSION_3,
    VERSION_4,
    VERSION_5,
    VERSION_6,
    VERSION_7,
    VERSION_8,
    VERSION_9,
  ],
}
