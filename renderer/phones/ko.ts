export default {
  'Phone set': '음소 집합',
  'Edit the phone set': '음소 집합 편집',
  '{count} unknown': '미등록 {count}개',
  'Drafted from the corpus': '코퍼스에서 만든 초안',
  '{count} symbol | {count} symbols': '기호 {count}개',
  'kept in the project': '프로젝트에 저장됨',
  'follows the labels': '레이블에 따라 자동',
  'New symbols, with spaces between': '새 기호(공백으로 구분)',
  Add: '추가',
  'Start from': '새로 시작',
  'Every label of the corpus': '코퍼스의 모든 레이블',
  'The imported labels, automatically': '가져온 레이블에 따라 자동',
  'Replace the set': '집합 바꾸기',
  'The phone set was replaced. Undo brings the old one back.':
    '음소 집합을 바꿨습니다. 실행 취소로 되돌릴 수 있습니다.',
  'No labels were imported, so any label is accepted. Choose or change the set, and others will be flagged.':
    '가져온 레이블이 없어 어떤 레이블이든 받아들입니다. 집합을 고르거나 고치면 집합에 없는 레이블을 표시합니다.',

  'Labels that the set lacks': '집합에 없는 레이블',
  'Add each, make it an alias of a symbol, or go to it and mend it.':
    '집합에 추가하거나, 다른 기호의 별칭으로 만들거나, 그 자리로 가서 고치세요.',
  'Add all': '모두 추가',
  'Add {label} to the set': '집합에 {label} 추가',
  'Show an instance of {label}': '{label}의 예 보기',
  'Its count and typical duration. Click to see an instance.':
    '개수와 보통 길이입니다. 누르면 예를 보여 줍니다.',
  unused: '쓰이지 않음',

  'Symbol details': '기호 정보',
  'Choose a symbol': '기호를 고르세요',
  'Its class, aliases, features and similar contexts are edited here.':
    '부류, 별칭, 자질, 유사 문맥을 여기에서 고칩니다.',
  Class: '부류',
  Aliases: '별칭',
  'Other spellings, with spaces between. They count as known labels of this class.':
    '다른 표기를 공백으로 구분해 적으세요. 같은 부류의 등록된 레이블로 봅니다.',
  Features: '자질',
  'Any words, such as: voiced bilabial': '자유롭게 적으세요. 예: 유성 양순',
  'Similar contexts': '유사 문맥',
  'Symbols that can stand in for this one beside a unit, best first.':
    '합성 단위의 앞뒤에서 이 기호를 대신할 기호를 가까운 것부터 적으세요.',
  'Remove from the set': '집합에서 빼기',

  Vowels: '모음',
  Stops: '파열음',
  Affricates: '파찰음',
  Fricatives: '마찰음',
  Nasals: '비음',
  Liquids: '유음',
  Glides: '활음',
  Others: '기타',

  'A symbol cannot be empty.': '기호는 비워 둘 수 없습니다.',
  '“{label}” has white space in it, which most label formats cannot hold.':
    '“{label}”에 공백이 있습니다. 공백이 든 기호는 대부분의 레이블 형식에 쓸 수 없습니다.',
  '“{label}” is read as a pause, so it cannot be a phone.':
    '“{label}” 레이블은 휴지로 읽히므로 음소가 될 수 없습니다.',
  '“{label}” is given twice.': '“{label}” 항목을 두 번 적었습니다.',
  '“{label}” is in the set already.': '“{label}” 기호는 이미 집합에 있습니다.',
  '“{label}” is an alias of “{symbol}” already.': '“{label}” 레이블은 이미 “{symbol}”의 별칭입니다.',
  '“{label}” is not a symbol of the set.': '“{label}” 기호는 집합에 없습니다.',
  '“{label}” cannot stand in for itself.': '“{label}” 기호가 자기 자신을 대신할 수는 없습니다.',
}
