/** What the server and the edit rules say, word for word, with `{name}` for each part that varies. */
export const SERVER_KO: Record<string, string> = {
  // Steps of the undo log
  '{step} in {stem}': '{stem}에서 {step}',
  'move boundary': '경계 옮기기',
  'insert boundary': '경계 넣기',
  'insert boundaries': '경계 넣기',
  'stretch boundaries': '경계 늘이기',
  'confirm boundary': '경계 확인',
  'lay out labels': '레이블 고르게 놓기',
  'delete boundary': '경계 지우기',
  relabel: '레이블 고치기',
  'set break level': '끊어읽기 단계 정하기',
  'place mid-point': '중간점 놓기',
  'change take': '테이크 바꾸기',
  'change ban': '합성 단위 금지 바꾸기',
  'Choosing a script': '대본 고르기',
  Pronouncing: '발음을 구하는 중',
  'Reading the corpus': '코퍼스 읽는 중',
  'Choosing sentences': '문장 고르는 중',
  'The text has no Korean sentence. Give one in Hangul, a sentence on each line.':
    '텍스트에 한국어 문장이 없습니다. 한 줄에 한 문장씩 한글로 주세요.',
  'No sentence of the text has {fewest} to {most} words. Widen the range.':
    '어절이 {fewest}~{most}개인 문장이 없습니다. 범위를 넓히세요.',
  'Every sentence of that length has digits or other letters. Allow them.':
    '그 길이의 문장에는 모두 숫자나 다른 문자가 있습니다. 그런 문장도 허용하세요.',
  'Every sentence of that length has signs that Madi cannot read. Write them in Hangul.':
    '그 길이의 문장에는 모두 읽을 수 없는 기호가 있습니다. 한글로 적어 주세요.',
  'Sentences without Hangul were left out. Lines: {lines}.': '한글이 없는 문장은 뺐습니다. 줄: {lines}',
  'Sentences too long to read aloud were left out. Lines: {lines}.':
    '소리 내어 읽기에 너무 긴 문장은 뺐습니다. 줄: {lines}',
  'Sentences with signs that Madi cannot read were left out. Lines: {lines}.':
    '읽을 수 없는 기호가 있는 문장은 뺐습니다. 줄: {lines}',
  'The script has {count} of the {wanted} sentences asked for, as no other adds anything.':
    '더할 것이 있는 문장이 더 없어서, 요청한 {wanted}개 가운데 {count}개만 골랐습니다.',
  'The corpus has no Korean labels or transcripts to start from. Choose the script without it.':
    '코퍼스에 한국어 레이블이나 전사가 없습니다. 코퍼스 없이 대본을 고르세요.',
  'Not counted, for want of Korean labels or a readable transcript: {stems}.':
    '한국어 레이블이나 읽을 수 있는 전사가 없어 세지 않았습니다: {stems}',
  '{file} is there already. Choose another name.': '{file} 파일이 이미 있습니다. 다른 이름을 고르세요.',
  'That is too long for the studio. Speak a part of it, or use madi say.':
    '스튜디오에서 말하기에는 너무 깁니다. 일부만 말하게 하거나 madi say를 쓰세요.',
  "The voice has no phone {phones}. Use the voice's symbols, or record what it lacks.":
    '음성에 {phones} 음소가 없습니다. 음성의 기호를 쓰거나, 없는 음소를 녹음하세요.',
  'Every unit of the phone {phone} is banned. Lift a ban, and build again.':
    '음소 {phone}의 단위가 모두 금지되었습니다. 금지를 풀고 다시 빌드하세요.',
  'The voice lacks "{phone}", so "{other}" stands in for it.':
    '음성에 "{phone}"이(가) 없어 "{other}"(으)로 대신합니다.',
  '{symbol} is not a symbol of kr1.': '{symbol}은(는) kr1 기호가 아닙니다.',
  '{right} cannot follow {left}: an onset comes before a vowel, and a coda after one.':
    '{left} 뒤에는 {right}이(가) 올 수 없습니다. 초성은 모음 앞에, 종성은 모음 뒤에 옵니다.',
  'These diphones are not in their prompts: {diphones}.': '프롬프트에 들어 있지 않은 다이폰: {diphones}.',
  '{file} lists no diphones.': '{file}에는 다이폰이 하나도 없습니다.',
  '{file} is there already, and is not an exported catalogue. Choose another name.':
    '{file}은(는) 이미 있는 파일이며 내보낸 목록표가 아닙니다. 다른 이름을 고르세요.',
  'The voice has no utterance {stem}.': '음성에 발화 {stem}이(가) 없습니다.',
  'There is nothing to say. {cause}': '말할 것이 없습니다. {cause}',
  '{text} has nothing to say in it.': '{text}에는 읽을 것이 없습니다.',
  '{text} was left unread.': '{text}은(는) 읽지 않았습니다.',
  'Writing the MBROLA voice': 'MBROLA 음성 만들기',
  'Making the pitch even': '음높이 맞추는 중',
  'Checking the .pho files': '.pho 파일 대조하는 중',
  '{file}It is not an MBROLA voice. Choose the voice file itself, such as hn1, and unpack an archive first.':
    '{file}MBROLA 음성이 아닙니다. hn1 같은 음성 파일 자체를 고르세요. 압축 파일은 먼저 푸세요.',
  'The corpus is not labelled in a Korean phone set (kr1, etri, hn1 or jamo), so it cannot be written in {name} symbols. Keep its own.':
    '코퍼스가 한국어 음소 집합(kr1, etri, hn1, jamo)으로 되어 있지 않아 {name} 기호로 쓸 수 없습니다. 코퍼스의 기호를 쓰세요.',
  'The voice is in {name} symbols, and these files are in {other}.':
    '음성은 {name} 기호를, 이 파일들은 {other} 기호를 씁니다.',
  '{file} is there already, and is not an MBROLA voice. Choose another name.':
    '{file}이(가) 이미 있고 MBROLA 음성이 아닙니다. 다른 이름을 고르세요.',
  '{stem} is over {minutes} minutes long. Export its .pho, and speak that with madi say.':
    '{stem}은(는) {minutes}분이 넘습니다. .pho를 내보낸 뒤 madi say로 합성하세요.',
  'There is no phone in it. Give a line such as "a 120".': '음소가 없습니다. "a 120" 같은 줄을 입력하세요.',
  'Line {line} has more than {most} characters. Put each prompt on a line of its own.':
    '{line}번째 줄이 {most}자를 넘습니다. 프롬프트를 한 줄에 하나씩 쓰세요.',
  'The text is empty. Put each prompt on a line of its own.':
    '텍스트가 비어 있습니다. 프롬프트를 한 줄에 하나씩 쓰세요.',
  'The list holds at most {most} prompts. Choose among them in Script first.':
    '목록에는 프롬프트를 {most}개까지 담을 수 있습니다. 먼저 대본에서 고르세요.',
  'The list has no prompt number {id}.': '목록에 {id}번 프롬프트가 없습니다.',
  'It is a recording, and text is needed.': '텍스트가 필요한데 녹음 파일입니다.',
  'A pause is not a unit, so it cannot be banned.': '휴지는 합성 단위가 아니므로 금지할 수 없습니다.',
  'The project has no utterance {stem}. The voice may come from another project.':
    '프로젝트에 {stem} 발화가 없습니다. 다른 프로젝트에서 만든 음성일 수 있습니다.',
  'The phones of {stem} have changed since the voice was built, and this "{phone}" is no longer in its place. Rebuild the voice, then try again.':
    '음성을 만든 뒤 {stem}의 음소가 바뀌어 "{phone}" 음소가 제자리에 없습니다. 음성을 다시 만든 뒤 시도하세요.',
  'borrow {lender} for {diphone}': '{diphone}에 {lender} 빌려 쓰기',
  'stop borrowing for {diphone}': '{diphone} 빌려 쓰기 그만두기',
  'borrow all missing diphones': '없는 다이폰 모두 빌려 쓰기',
  'stop borrowing diphones': '다이폰 빌려 쓰기 모두 그만두기',
  'The project has no phone "{symbol}".': '프로젝트에 "{symbol}" 음소가 없습니다.',
  'The voice has {diphone} already, so it need not be borrowed.':
    '{diphone}은(는) 이미 있어 빌릴 필요가 없습니다.',
  '{diphone} is not recorded, so it cannot be lent.': '{diphone}은(는) 녹음되지 않아 빌려 줄 수 없습니다.',
  'Its lender is no longer recorded. Borrow another in Diphones.':
    '빌려 주던 다이폰이 이제 없습니다. 다이폰 화면에서 다른 것을 빌리세요.',
  'choose diphone': '다이폰 고르기',
  'choose diphone {left}-{right}': '다이폰 {left}-{right} 고르기',
  'change status': '상태 바꾸기',
  'set pause thresholds': '휴지 기준값 정하기',
  'correct closures': '성문 폐쇄점 고치기',
  'choose channels': '채널 고르기',
  'change phone set': '음소 집합 바꾸기',
  'add lexicon entry "{spelling}"': '발음 사전에 "{spelling}" 추가',
  'change lexicon entry "{spelling}"': '발음 사전의 "{spelling}" 바꾸기',
  'delete lexicon entry "{spelling}"': '발음 사전의 "{spelling}" 지우기',
  'import dictionary {file}': '사전 {file} 가져오기',
  'merge corrections by {authors}': '{authors}의 수정 사항 합치기',
  'set flag': '깃발 표시',
  'remove flag': '깃발 지우기',
  'write note': '메모 쓰기',
  'correct transcript': '전사문 고치기',
  'restore transcript': '전사문 되돌리기',
  'remove note': '메모 지우기',
  'replace {count} label with "{label}"': '레이블 {count}개를 "{label}"(으)로 바꾸기',
  'replace {count} labels with "{label}"': '레이블 {count}개를 "{label}"(으)로 바꾸기',

  // Jobs and their stages
  'Making the demo': '데모 만들기',
  Importing: '가져오기',
  Building: '빌드',
  Checking: '검사',
  'Storing the queue': '검토 대기열 저장 중',
  Relinking: '다시 연결',
  'Comparing files': '파일 비교 중',
  Exporting: '내보내기',
  'Finding files': '파일 찾는 중',
  'Reading files': '파일 읽는 중',
  'Storing utterances': '발화 저장 중',
  'Reading the dictionary': '사전 읽는 중',
  'Storing the dictionary': '사전 저장 중',
  'Reading transcripts': '전사문 읽는 중',
  'Finding syllables': '음절 나누는 중',
  'Finding recordings': '녹음 찾는 중',
  "Finding the speaker's pitch range": '화자의 음높이 범위 찾는 중',
  'Choosing diphones': '다이폰 고르는 중',
  'Analysing recordings': '녹음 분석 중',
  'Finding closures': '성문 폐쇄점 찾는 중',
  'Writing labels': '레이블 쓰는 중',
  'Writing {file}': '{file} 쓰는 중',
  '"{job}" is still running. Wait for it, or cancel it.':
    '{job} 작업이 아직 진행 중입니다. 기다리거나 취소하세요.',

  // The lexicon
  'The spelling is missing. Add it.': '표기가 없습니다. 표기를 적으세요.',
  'The pronunciation is missing. Give it in Hangul, or as phones.':
    '발음이 없습니다. 한글이나 음소로 적으세요.',
  'It is too long for one word. Give each word an entry of its own.':
    '한 단어치고 너무 깁니다. 단어마다 항목을 따로 만드세요.',
  'The spelling has a space. Give each word an entry of its own.':
    '표기에 띄어쓰기가 있습니다. 단어마다 항목을 따로 만드세요.',
  'The pronunciation mixes Hangul with other signs. Write it all in Hangul syllables, or all in phones.':
    '발음에 한글과 다른 기호가 섞여 있습니다. 모두 한글 음절로 쓰거나 모두 음소로 쓰세요.',
  'A pause is not a pronunciation. The aligner finds pauses by itself.':
    '휴지는 발음이 아닙니다. 휴지는 정렬기가 스스로 찾습니다.',
  'The lexicon already has "{spelling}". Change that entry.':
    '발음 사전에 "{spelling}" 항목이 이미 있습니다. 그 항목을 고치세요.',
  "The dictionary says Korean words in symbols other than {name}'s, so the rules are off, and every word needs an entry.":
    '사전이 한국어 단어를 {name} 기호가 아닌 것으로 적고 있어 규칙을 쓰지 않습니다. 모든 단어에 항목이 있어야 합니다.',
  "In Korean text, entries whose phones are not {name}'s are passed over, such as {words}.":
    '한국어 글에서는 음소가 {name} 기호가 아닌 항목을 쓰지 않습니다. 예: {words}.',
  'Left out, as their phones are not Korean syllables: {words}.':
    '음소가 한국어 음절이 아니어서 뺐습니다: {words}.',
  'The XML describes Korean syllables, and no entry is Korean. Export a TSV file.':
    'XML은 한국어 음절을 적는 형식인데 한국어 항목이 없습니다. TSV로 내보내세요.',
  'The lexicon is empty. Add entries, or export it with the words of the corpus.':
    '발음 사전이 비어 있습니다. 항목을 추가하거나 코퍼스의 단어를 포함해 내보내세요.',
  'The lexicon is empty, and the corpus has no Korean text, so there is nothing to export.':
    '발음 사전이 비어 있고 코퍼스에 한국어 글도 없어 내보낼 것이 없습니다.',
  '{file} is there already, and is not an exported lexicon. Choose another name.':
    '{file} 파일이 이미 있고, 내보낸 발음 사전이 아닙니다. 다른 이름을 고르세요.',
  'The export would write over {file}, which was given to an import. Choose another name.':
    '가져오기에 쓴 파일({file})을 덮어쓰게 됩니다. 다른 이름을 고르세요.',
  'Left out of {file}: Line {line}: "{spelling}": {cause}':
    '{file}의 {line}행 "{spelling}" 항목을 뺐습니다. {cause}',

  // Edits
  'The edit names a label that this utterance does not have.': '이 발화에 없는 레이블은 고칠 수 없습니다.',
  'The start of the recording is fixed.': '녹음의 시작점은 바꿀 수 없습니다.',
  'There is no room here for so many labels.': '레이블을 그만큼 놓을 자리가 없습니다.',
  'There is a boundary here already.': '여기에는 이미 경계가 있습니다.',
  'A boundary that was moved away belongs at one of these places. Move it back first.':
    '옮겨 둔 경계의 원래 자리와 겹칩니다. 그 경계를 먼저 되돌리세요.',
  'A boundary must lie inside the recording.': '경계는 녹음 안에 있어야 합니다.',
  'A break level belongs to the phone before the pause.': '끊어읽기 단계는 휴지 앞의 음소에 붙습니다.',
  'There is no diphone at this boundary.': '이 경계에는 다이폰이 없습니다.',
  'Only a boundary inside the selection can stretch it.':
    '선택 구간 안에 있는 경계로만 구간을 늘일 수 있습니다.',
  'The labels have changed since the preview, so nothing was replaced. Look at the new preview.':
    '미리 보기 뒤에 레이블이 바뀌어 아무것도 바꾸지 않았습니다. 새 미리 보기를 확인하세요.',
  '{stem} was changed elsewhere since it was opened, so the edit was not stored.':
    '{stem} 발화가 연 뒤에 다른 곳에서 바뀌어, 편집을 저장하지 않았습니다.',
  'That instance has been edited since it was listed. Choose again.':
    '목록을 만든 뒤에 그 후보가 바뀌었습니다. 다시 고르세요.',

  // Projects and recordings
  'The project has been moved, replaced or deleted while it was open. Put it back and open it again, or open it where it is now.':
    '열려 있던 프로젝트가 옮겨졌거나 바뀌었거나 삭제되었습니다. 제자리에 돌려놓고 다시 열거나, 지금 있는 곳에서 여세요.',
  'Madi has not answered for some seconds. It may be busy with a long step.':
    'Madi가 몇 초째 응답하지 않습니다. 오래 걸리는 작업을 하는 중일 수 있습니다.',
  'Madi is not answering. Check that it is still running.':
    'Madi가 응답하지 않습니다. 실행 중인지 확인하세요.',
  'No project is open.': '열린 프로젝트가 없습니다.',
  'This project is no longer open in Madi. Open it again, or reload this window.':
    '이 프로젝트는 이제 Madi에 열려 있지 않습니다. 다시 열거나 이 창을 새로 고치세요.',
  '{folder} is a project already. Open it, or choose another name.':
    '{folder} 폴더는 이미 프로젝트입니다. 그 프로젝트를 열거나 다른 이름을 고르세요.',
  '{folder} is not a Madi project: it has no {file}. Make one with New, or with "madi import".':
    '{folder} 폴더는 Madi 프로젝트가 아닙니다. {file} 파일이 없습니다. 새 프로젝트나 "madi import"로 만드세요.',
  'The project has no utterance number {id}.': '프로젝트에 {id}번 발화가 없습니다.',
  'The project has no recordings yet. Import some first.':
    '프로젝트에 아직 녹음이 없습니다. 먼저 가져오세요.',
  'No utterance has labels to export yet. Import recordings with their labels first.':
    '내보낼 레이블이 있는 발화가 아직 없습니다. 먼저 녹음과 레이블을 가져오세요.',
  'No utterance has phone labels yet. Import recordings with their labels first.':
    '음소 레이블이 있는 발화가 아직 없습니다. 먼저 녹음과 레이블을 가져오세요.',
  'The recording has no such channel.': '녹음에 그런 채널이 없습니다.',
  '{path} is missing. Relink it from the folder where it is now; its labels are kept.':
    '{path} 파일이 없습니다. 파일이 지금 있는 폴더에서 다시 연결하세요. 레이블은 그대로 남습니다.',
  '{path} has changed since it was imported. Put the original back, relink it, or import this one.':
    '{path} 파일이 가져온 뒤에 바뀌었습니다. 원본을 되돌려 놓거나 다시 연결하세요. 바뀐 파일을 가져올 수도 있습니다.',
  'The export would write over {path}, which was given to an import. Choose another folder.':
    '내보내면 가져온 파일 {path}을(를) 덮어쓰게 됩니다. 다른 폴더를 고르세요.',
  '{path} is in the way, and no build wrote it. Move it, or choose another folder.':
    '빌드가 만들지 않은 {path} 파일이 그 자리에 있습니다. 파일을 옮기거나 다른 폴더를 고르세요.',

  // Teams
  'Reading corrections': '수정 사항 읽기',
  Merging: '합치기',
  Comparing: '비교',
  'Gathering corrections': '수정 사항 모으는 중',
  'Comparing corrections': '수정 사항 맞춰 보는 중',
  'Working out the changes': '바꿀 내용 정리 중',
  'Reading labels': '레이블 읽는 중',
  'Pairing boundaries': '경계 짝짓는 중',
  'Nothing has been corrected in this project yet.': '이 프로젝트에서는 아직 아무것도 고치지 않았습니다.',
  'No correction here was last made by {author}. There are some by {others}.':
    '{author} 님이 마지막으로 고친 곳이 없습니다. 수정 사항이 있는 작업자: {others}.',
  '{file} is there already, and is not a corrections file. Choose another name.':
    '{file} 파일이 이미 있고, 수정 사항 파일이 아닙니다. 다른 이름을 고르세요.',
  'Cannot merge {file}: {cause}.': '{file} 파일을 합칠 수 없습니다. {cause}.',
  'it is not a corrections file. Make one in the Team view, or with "madi corrections"':
    '수정 사항 파일이 아닙니다. 팀 화면이나 "madi corrections"로 만드세요',
  'it is cut short or damaged. Copy it again, or have it exported again':
    '파일이 잘렸거나 손상되었습니다. 다시 복사하거나 다시 내보내 달라고 하세요',
  'it has been changed or damaged since it was exported. Copy it again, or have it exported again':
    '내보낸 뒤에 바뀌었거나 손상되었습니다. 다시 복사하거나 다시 내보내 달라고 하세요',
  'it was written by a newer Madi (format {version}; this one reads up to {known}). Update Madi':
    '더 새로운 Madi가 쓴 파일입니다(형식 {version}, 이 버전은 {known}까지 읽음). Madi를 업데이트하세요',
  'The project or the file has changed since the preview, so nothing was merged. Look at the new preview.':
    '미리 보기 뒤에 프로젝트나 파일이 바뀌어 아무것도 합치지 않았습니다. 새 미리 보기를 확인하세요.',
  'That comparison is no longer kept. Compare again.':
    '그 비교 결과는 더 이상 남아 있지 않습니다. 다시 비교하세요.',
  'There are no phone labels in {name}.': '{name}에 음소 레이블이 없습니다.',
  'The two have no utterance in common. They are paired by name: one has {a}, and the other {b}.':
    '양쪽에 공통된 발화가 없습니다. 발화는 이름으로 짝짓는데, 한쪽에는 {a}, 다른 쪽에는 {b} 같은 이름이 있습니다.',

  // Coverage and listening tests
  'Measuring coverage': '커버리지 재기',
  'Reading the text': '텍스트 읽는 중',
  'Matching triphones': '트라이폰 맞춰 보는 중',
  'That coverage is no longer known to the studio. Measure it again.':
    '그 커버리지 결과가 스튜디오에 남아 있지 않습니다. 다시 재세요.',
  'Making the listening test': '청취 평가 만들기',
  'Opening the voices': '음성 여는 중',
  Speaking: '합성하는 중',
  'A listening test needs two voices or more.': '청취 평가에는 음성이 둘 이상 있어야 합니다.',
  'The text is empty. Give a sentence on each line.': '텍스트가 비어 있습니다. 한 줄에 한 문장씩 쓰세요.',
  'These voices have no corpus sentence in common. Give them a text.':
    '이 음성들에는 공통된 코퍼스 문장이 없습니다. 텍스트를 주세요.',
  'No sentence can be said by all the voices. {fault}': '모든 음성이 말할 수 있는 문장이 없습니다. {fault}',
  'Left out. {fault}': '뺐습니다. {fault}',
  'That listening test has been deleted.': '그 청취 평가는 지워졌습니다.',
  'This listener is no longer in the test, or the test has been deleted.':
    '이 청취자가 평가에서 빠졌거나 평가가 지워졌습니다.',
  '{file} is there already, and is not a table of this kind. Choose another name.':
    '{file} 파일이 이미 있고, 같은 종류의 표가 아닙니다. 다른 이름을 고르세요.',

  // The review queue
  'That entry is no longer in the queue.': '그 항목은 더 이상 대기열에 없습니다.',

  // Why a boundary is suspect, and the faults of a recording
  'Listening to recordings': '녹음 듣는 중',
  'Learning what is usual': '평소 값 익히는 중',
  'Ranking boundaries': '경계 순위 매기는 중',
  '{ms} ms before': '{ms} ms 앞',
  '{ms} ms after': '{ms} ms 뒤',
  '{ms} ms earlier': '{ms} ms 앞',
  '{ms} ms later': '{ms} ms 뒤',
  'The model puts the boundary {distance}; at such joins it usually agrees within {ms} ms.':
    '모델은 경계를 {distance}에 둡니다. 이런 이음매에서는 차이가 보통 {ms} ms 이내입니다.',
  'The model is unsure of the place by {ms} ms, where {usual} ms is usual.':
    '모델이 본 위치가 {ms} ms만큼 불확실합니다. 보통은 {usual} ms입니다.',
  'The sound fits {phone} badly: its misfit is {misfit}, where {usual} is usual.':
    '소리가 {phone} 음소와 잘 맞지 않습니다. 불일치도가 {misfit}인데 보통은 {usual}입니다.',
  '{phone} lasts {ms} ms, where {usual} ms is usual.':
    '{phone} 길이가 {ms} ms입니다. 보통은 {usual} ms입니다.',
  '{left} lasts {leftMs} ms and {right} {rightMs} ms, where {leftUsual} and {rightUsual} ms are usual.':
    '{left} 길이는 {leftMs} ms, {right} 길이는 {rightMs} ms입니다. 보통은 각각 {leftUsual} ms, {rightUsual} ms입니다.',
  '{phone} is squeezed to {ms} ms, about the shortest that these labels have.':
    '{phone} 길이가 이 레이블의 최소 길이에 가까운 {ms} ms로 눌려 있습니다.',
  'Voicing starts {distance} the boundary, where {usualDistance} is expected.':
    '성대 진동이 경계보다 {distance}에서 시작합니다. 예상 위치는 {usualDistance}입니다.',
  'Voicing ends {distance} the boundary, where {usualDistance} is expected.':
    '성대 진동이 경계보다 {distance}에서 끝납니다. 예상 위치는 {usualDistance}입니다.',
  'Voicing in Lx starts {distance} the boundary, where {usualDistance} is expected.':
    'Lx의 성대 진동이 경계보다 {distance}에서 시작합니다. 예상 위치는 {usualDistance}입니다.',
  'Voicing in Lx ends {distance} the boundary, where {usualDistance} is expected.':
    'Lx의 성대 진동이 경계보다 {distance}에서 끝납니다. 예상 위치는 {usualDistance}입니다.',
  'The middle of {phone} is {share}% voiced, where {usual}% is usual.':
    '{phone} 가운데 부분의 {share}%가 유성입니다. 보통은 {usual}%입니다.',
  'Sound starts {distance} the pause ends, where {usualDistance} is expected.':
    '소리가 휴지의 끝보다 {distance}에서 시작합니다. 예상 위치는 {usualDistance}입니다.',
  'Sound ends {distance} the pause starts, where {usualDistance} is expected.':
    '소리가 휴지의 시작보다 {distance}에서 끝납니다. 예상 위치는 {usualDistance}입니다.',
  'The pause holds {ms} ms of sound, up to {db} dB above the noise floor.':
    '휴지 안에 소리가 {ms} ms 있습니다. 배경 잡음보다 최대 {db} dB 큽니다.',
  'Two vowels meet here, and aligners often misplace such a join.':
    '모음과 모음이 만나는 곳으로, 자동 정렬이 자주 틀립니다.',
  'A vowel meets a coda here, and aligners often misplace such a join.':
    '모음과 받침이 만나는 곳으로, 자동 정렬이 자주 틀립니다.',
  '{count} samples are clipped, worst at {seconds} s.':
    '샘플 {count}개가 클리핑되었습니다. {seconds}초에서 가장 심합니다.',
  'The speech channel is silent. Is it the right channel?':
    '음성 채널에 소리가 없습니다. 채널을 맞게 골랐나요?',
  'The speech channel has only steady noise, at {db} dB. Is it the right channel?':
    '음성 채널에 {db} dB의 일정한 잡음만 있습니다. 채널을 맞게 골랐나요?',
  'The speech channel is silent from {from} to {to} s, where phones are labelled.':
    '음소 레이블이 있는 {from}초부터 {to}초까지 음성 채널에 소리가 없습니다.',
  'Lx shows no closures in {share}% of the voiced speech.':
    '유성 구간의 {share}%에서 Lx에 성문 폐쇄점이 없습니다.',
  'There are no phone labels in {count} of {total} utterances, so only their recordings were checked.':
    '발화 {total}개 가운데 {count}개는 음소 레이블이 없어 녹음만 검사했습니다.',
  'There is too little labelled speech to train a model, so the ranking rests on durations, voicing and pauses.':
    '레이블이 있는 음성이 모델을 학습하기에 너무 적어 길이, 유무성, 휴지만으로 순위를 매겼습니다.',

  // The aligner
  'align the corpus': '코퍼스 자동 정렬',
  'realign {stem}': '{stem} 다시 정렬',
  'realign a word in {stem}': '{stem}에서 단어 다시 정렬',
  Aligning: '자동 정렬',
  Realigning: '다시 정렬',
  Training: '학습 중',
  'Reading the transcripts': '전사문 읽는 중',
  'Measuring the speech': '음성 분석 중',
  // The pruning experiment
  Evaluating: '가지치기 실험',
  'Counting selections': '선택 횟수 세는 중',
  'Trying prunings': '가지치기 시험 중',
  'There are only {count} test sentences, so the figures are rough.':
    '시험 문장이 {count}개뿐이어서 수치가 정확하지 않습니다.',
  'Each triphone keeps a unit, so no more than {share} can be removed. That rate stands in for those above it.':
    '트라이폰마다 하나는 남기므로 {share}까지만 없앨 수 있습니다. 그보다 높은 비율은 이 비율로 대신했습니다.',
  'Banned units and outliers always go, so no less than {share} is removed. That rate stands in for those below it.':
    '금지한 단위와 이상치는 늘 없애므로 적어도 {share}가 없어집니다. 그보다 낮은 비율은 이 비율로 대신했습니다.',
  'The corpus is too small to evaluate. One different sentence in {folds} is held out, and the others must have the phones of at least {least} of those. Label more sentences.':
    '코퍼스가 너무 작아 실험할 수 없습니다. 서로 다른 문장 {folds}개마다 하나를 시험용으로 떼어 두는데, 그중 적어도 {least}개는 음소가 모두 나머지 문장에 있어야 합니다. 문장을 더 레이블링하세요.',
  'The text has only test sentences, which are not counted on. Give a larger text, or none.':
    '텍스트에 시험 문장만 있는데, 시험 문장으로는 횟수를 세지 않습니다. 더 큰 텍스트를 주거나 텍스트를 빼세요.',
  'Test sentences are not counted on: left out {count} of the {total} in the text.':
    '시험 문장으로는 횟수를 세지 않으므로 텍스트의 {total}개 문장 중 {count}개를 뺐습니다.',
  'Left out {count} of {total} test sentences for having no join, or a phone that no other sentence has.':
    '시험 문장 {total}개 중 {count}개는 이음매가 없거나 다른 문장에 없는 음소가 있어 뺐습니다.',
  'The voice has changed. List its triphones again.': '음성이 바뀌었습니다. 트라이폰 목록을 다시 불러오세요.',
  'Storing the labels': '레이블 저장 중',
  '{stems}: {cause}': '{stems}: {cause}',
  '{stems} and {count} more: {cause}': '{stems} 외 {count}개: {cause}',
  'There was little speech to train on, so expect more errors than usual.':
    '학습할 음성이 적어서 오류가 평소보다 많을 수 있습니다.',
  'Left as it is, since it was edited while the aligner ran.': '정렬하는 동안 편집되어 그대로 두었습니다.',
  '"{signs}" could not be read, and was left out.': '"{signs}"은(는) 읽을 수 없어 뺐습니다.',
  'Its transcript was corrected in the studio, and the correction is kept.':
    '스튜디오에서 고친 전사문을 그대로 두었습니다.',
  'The recording is too short for so many phones.': '음소 수에 비해 녹음이 너무 짧습니다.',
  'The speech does not match its transcript, least of all near {seconds} s.':
    '음성이 전사문과 맞지 않습니다. {seconds}초 부근이 가장 다릅니다.',
  'The speech fits its transcript badly near {seconds} s. A word may be missing, added or different.':
    '{seconds}초 부근의 음성이 전사문과 잘 맞지 않습니다. 단어가 빠졌거나 더 있거나 다를 수 있습니다.',
  'It runs for over {minutes} minutes with no times. Split it, or put each sentence in an interval of the word tier.':
    '시간 정보 없이 {minutes}분 넘게 이어집니다. 녹음을 나누거나, 문장마다 단어 층의 구간 하나에 넣으세요.',
  'No pronunciation is known for {words}. Add them to the lexicon, or import a dictionary.':
    '{words}의 발음을 모릅니다. 발음 사전에 넣거나 사전을 가져오세요.',
  'A person has put boundaries on its phone tier, and no phones. Label them, or delete them.':
    '음소 층에 직접 넣은 경계만 있고 음소가 없습니다. 레이블을 달거나 경계를 지우세요.',
  'It has neither words to say nor phones. Import its transcript.':
    '읽을 단어도 음소도 없습니다. 전사문을 가져오세요.',
  'The project has no recordings yet. Import them with their transcripts first.':
    '프로젝트에 아직 녹음이 없습니다. 먼저 녹음과 전사문을 가져오세요.',
  'The corpus as a whole fits its transcripts badly. See that each is paired with its own recording.':
    '코퍼스 전체가 전사문과 잘 맞지 않습니다. 전사문마다 제 녹음과 짝지어졌는지 확인하세요.',
  'Most of the recordings do not match their transcripts, so nothing was aligned. {cause}':
    '녹음 대부분이 전사문과 맞지 않아 아무것도 정렬하지 않았습니다. {cause}',
  'See that each transcript is paired with its own recording, and that the speech channel is the right one.':
    '전사문마다 제 녹음과 짝지어졌는지, 음성 채널이 맞는지 확인하세요.',
  'There is nothing to align.': '정렬할 것이 없습니다.',
  'There is nothing to align. {count} of {total} utterances cannot be used, such as {stem}: {cause}':
    '정렬할 것이 없습니다. 발화 {total}개 중 {count}개를 쓸 수 없습니다. 예를 들어 {stem}: {cause}',
  'There is too little speech to train on: {seconds} s of recordings with a transcript or phones. {cause}':
    '학습할 음성이 너무 적습니다. 전사문이나 음소가 있는 녹음이 {seconds}초뿐입니다. {cause}',
  'Madi learns the speaker from the corpus itself, and needs at least {seconds} s. Five minutes or more work well.':
    '화자를 코퍼스에서 직접 배우므로 적어도 {seconds}초가 필요하고, 5분 이상이면 잘 됩니다.',
  'Madi learns the speaker from the corpus itself, and needs at least {seconds} s. Five minutes or more work well. {count} of {total} utterances cannot be used, such as {stem}: {cause}':
    '화자를 코퍼스에서 직접 배우므로 적어도 {seconds}초가 필요하고, 5분 이상이면 잘 됩니다. 발화 {total}개 중 {count}개를 쓸 수 없습니다. 예를 들어 {stem}: {cause}',
  '{stem} was changed meanwhile, so it was not realigned.':
    '그사이 {stem}이(가) 바뀌어 다시 정렬하지 않았습니다.',
  '{stem} is marked done. Reopen it to realign it.':
    '{stem}은(는) 완료한 발화입니다. 다시 정렬하려면 완료를 해제하세요.',
  'A person has placed a boundary or a mark inside this word, so its phones are kept. Relabel them, and realign the word.':
    '이 단어 안에 직접 놓은 경계나 표시가 있어 음소를 그대로 둡니다. 레이블을 고친 뒤 단어를 다시 정렬하세요.',
  'A person has placed a boundary or a mark in this utterance, so its phones are kept. Correct the word in the word tier, and pronounce that word again.':
    '이 발화에 직접 놓은 경계나 표시가 있어 음소를 그대로 둡니다. 단어 층에서 단어를 고친 뒤 그 단어의 발음을 다시 만드세요.',
  'A person has put boundaries or marks on it, and no words or phones. Label them, or delete them.':
    '직접 넣은 경계나 표시만 있고 단어와 음소가 없습니다. 레이블을 달거나 지우세요.',
  'It fits the model badly, perhaps as its sampling rate is lower than that of the rest. Align such recordings in a project of their own.':
    '모델에 잘 맞지 않습니다. 표본화율이 다른 녹음보다 낮아서일 수 있습니다. 이런 녹음은 별도의 프로젝트에서 정렬하세요.',
  'There is nothing to say in "{label}".': '"{label}"에는 읽을 것이 없습니다.',
  'There is no word here. Put the cursor inside one.': '여기에는 단어가 없습니다. 커서를 단어 안에 두세요.',

  // Pruning a voice
  'It is not plain text. Save the sentences as a UTF-8 text file.':
    '일반 텍스트가 아닙니다. 문장을 UTF-8 텍스트 파일로 저장하세요.',
  Pruning: '가지치기',
  'Choosing units': '합성 단위 고르는 중',
  'Only {reached} of the units were removed, not {wanted}, as each triphone keeps at least one.':
    '트라이폰마다 하나는 남기므로 {wanted}가 아니라 {reached}만 없앴습니다.',
  'Bans and outliers alone removed {reached} of the units, which is more than {wanted}.':
    '금지한 단위와 이상치만으로 {reached}가 없어져 {wanted}를 넘었습니다.',
  "The source's audio is {format}. A finer format cannot bring back what that has lost.":
    '원본의 오디오는 {format}입니다. 더 좋은 형식으로 담아도 이미 잃은 것은 돌아오지 않습니다.',
  'Every unit of the voice is banned. Lift a ban, and build again.':
    '음성의 모든 단위가 금지되어 있습니다. 금지를 풀고 다시 빌드하세요.',
  '{folder} is a file, and a voice is a folder. Choose another folder.':
    '{folder}은(는) 파일인데, 음성은 폴더여야 합니다. 다른 폴더를 고르세요.',
  '{folder} is a project, and a voice needs a folder of its own. Choose another folder.':
    '{folder}은(는) 프로젝트입니다. 음성에는 따로 폴더가 필요하니 다른 폴더를 고르세요.',
  '{folder} is the voice that is being pruned. Choose another folder.':
    '{folder}은(는) 가지치기하려는 음성 자체입니다. 다른 폴더를 고르세요.',
  '{folder} has a {file} that no pruning wrote, which would be lost. Choose another folder.':
    '{folder}에는 가지치기로 만들지 않은 {file} 파일이 있어 덮어쓸 수 없습니다. 다른 폴더를 고르세요.',

  // Rebuilding
  'The voice there has no record of its build that this Madi can use, so all was redone.':
    '그 폴더의 음성에는 이 버전이 쓸 수 있는 빌드 기록이 없어 모두 다시 만들었습니다.',
  'The last build was broken off, or its files were mixed with others. All was redone, which mends it.':
    '지난 빌드가 중단되었거나 다른 파일과 섞여 있었습니다. 모두 다시 만들어 바로잡았습니다.',
  'units.db was written to after the last build, by another program or a rebuild that was broken off. All was redone, which mends it.':
    '지난 빌드 뒤에 다른 프로그램이나 중단된 빌드가 units.db를 바꾸었습니다. 모두 다시 만들어 바로잡았습니다.',
  'units.db was missing or damaged, so all was redone.': 'units.db가 없거나 손상되어 모두 다시 만들었습니다.',
  "The speaker's pitch range has moved with the recordings, so all was redone.":
    '녹음이 바뀌면서 화자의 음역이 달라져 모두 다시 만들었습니다.',

  // The disk
  'Cannot write in {folder}: {cause}.': '{folder} 폴더에 쓸 수 없습니다. {cause}.',
  'Cannot copy {name} into {folder}: {cause}.': '{name} 파일을 {folder} 폴더에 복사할 수 없습니다. {cause}.',
  'Cannot use the database: {cause}.': '데이터베이스를 쓸 수 없습니다. {cause}.',
  'Nothing can be stored in {folder}: {cause}. Then open the project again.':
    '{folder} 폴더에 아무것도 저장할 수 없습니다. {cause}. 그런 다음 프로젝트를 다시 여세요.',
  'Another build or export is writing in {folder}. Wait for it, or choose another folder.':
    '다른 빌드나 내보내기가 {folder} 폴더에 쓰고 있습니다. 기다리거나 다른 폴더를 고르세요.',
  'Another import into {folder} is running. Wait for it, then import again.':
    '{folder} 프로젝트에 다른 가져오기가 진행 중입니다. 끝난 뒤에 다시 가져오세요.',
  '{path} was written by a newer Madi (format {found}; this one reads up to {known}). It has not been touched. Update Madi to open it.':
    '{path} 파일은 더 새로운 Madi가 만들었습니다(형식 {found}, 이 버전은 {known}까지 읽음). 파일은 그대로 두었습니다. 열려면 Madi를 업데이트하세요.',
  'the disk would not read or write. Check that it is connected and has room':
    '디스크를 읽거나 쓸 수 없습니다. 연결 상태와 남은 공간을 확인하세요',
  'another program is writing to it. Try again when that has finished':
    '다른 프로그램이 쓰고 있습니다. 끝난 뒤에 다시 해 보세요',
  'Cannot use {path}: {cause}.': '{path}을(를) 쓸 수 없습니다. {cause}.',
  'Cannot open {path}: {cause}.': '{path}을(를) 열 수 없습니다. {cause}.',
  'there is no such file or folder': '그런 파일이나 폴더가 없습니다',
  'permission was denied. Check who may read and write there':
    '권한이 없습니다. 읽기와 쓰기 권한을 확인하세요',
  'the disk is full. Free some space and try again': '디스크가 가득 찼습니다. 공간을 비우고 다시 해 보세요',
  'it is read-only. Use a folder that you can write to': '읽기 전용입니다. 쓸 수 있는 폴더를 고르세요',
  'a file stands where a folder is needed': '폴더가 있어야 할 자리에 파일이 있습니다',
}
