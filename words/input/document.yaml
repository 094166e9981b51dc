# What is wrong with the drives in a YAML or JSON file.
not_a_drive:
  en: this is not a drive
  ja: 設備のデータとして読めません
not_a_drive_help:
  en: "write a drive as names with their values, such as `belt: 4-B75`"
  ja: "`belt: 4-B75` のように、項目名と値の組で記入してください"
unknown_key(key:text):
  en: "`{$key}` is not a field"
  ja: "`{$key}` という項目はありません"
unknown_key_help:
  en: remove it, or keep it under `meta:`
  ja: 削除するか、`meta:` の下に移してください
given_twice(field:field):
  en: "{$field} is given twice"
  ja: "{$field} が2回記入されています"
given_twice_help:
  en: keep one of the two
  ja: どちらか一方だけを残してください
second_id(fault:message):
  en: "{$fault}, so 1 more drive may start here, which was not read"
  ja: "{$fault}。ここから別の設備が始まっている可能性がありますが、その1台は読み込んでいません"
second_id_help(help:message):
  en: "{$help}, or put `- ` before it if it starts another drive"
  ja: "{$help}。別の設備の始まりであれば、前に `- ` を付けてください"
misshapen(group:text):
  en: "`{$group}` needs names with their values"
  ja: "`{$group}` には項目名と値の組が必要です"
misshapen_help(group:text, example:text):
  en: 'write it like `{$group}: {"{"}{$example}: …{"}"}`'
  ja: '`{$group}: {"{"}{$example}: …{"}"}` のように記入してください'
too_many_items(list:text, most:count):
  en: a drive can have at most {$most} entries under `{$list}`
  ja: 1台の設備に記入できる `{$list}` は{$most}件までです
too_many_items_help:
  en: remove some
  ja: 数を減らしてください
split_number(field:field, head:text):
  en: within braces, the comma ends {$field} at {$head}
  ja: 波かっこの中ではカンマが区切りになるため、{$field} の値が {$head} で切れています
split_number_help(whole:text):
  en: 'put the value in quotes: "{$whole}"'
  ja: '"{$whole}" のように、値を引用符で囲んでください'

# Spaces that only look plain.
full_width_space:
  en: this is a full-width space, which YAML does not take for a space
  ja: 全角スペースがあります。YAML では空白として扱われません
no_break_space:
  en: this is a no-break space, which YAML does not take for a space
  ja: ノーブレークスペースがあります。YAML では空白として扱われません
not_a_drive_for_a_space:
  en: this is not a drive, since a space in it is not a plain one
  ja: 半角スペース以外の空白が含まれているため、設備のデータとして読めません
odd_space_help:
  en: replace each no-break or full-width space with a plain one; they come with text that is pasted
  ja: 全角スペースやノーブレークスペースを半角スペースに置き換えてください。貼り付けた文字列に混じることがあります

# Dashes and indentation.
no_dash:
  en: this drive does not start with a dash and a space
  ja: この設備の先頭に、ハイフンと半角スペースがありません
no_dash_help:
  en: put `- ` before it, indented by plain spaces as the others are
  ja: 先頭に `- ` を付け、半角スペースで他の設備と同じ位置に字下げしてください
dash_out_of_line:
  en: this drive's dash is not in line with the others
  ja: この設備のハイフンの位置が他の設備とそろっていません
dash_out_of_line_help:
  en: indent it as they are, with its lines
  ja: 続く行も含めて、他の設備と同じ位置に字下げしてください
at_margin:
  en: this line is at the margin, so it belongs to no drive
  ja: この行は字下げされていないため、どの設備にも属しません
at_margin_help:
  en: indent it like the drive's other lines; what all the drives share goes under `defaults:`
  ja: その設備の他の行と同じ位置に字下げしてください。全設備に共通の値は `defaults:` の下に記入します
stray_line:
  en: this line is out of place
  ja: この行は位置がずれています
stray_line_help:
  en: indent it like the drive's other lines
  ja: その設備の他の行と同じ位置に字下げしてください
neither_drive_nor_key:
  en: this is neither a drive nor a key
  ja: 設備のデータとしても項目名としても読めません
neither_drive_nor_key_help:
  en: check its indentation
  ja: 字下げを確認してください
drives_within(drives:count):
  en: |-
    what is indented into this drive was not read: {$drives ->
      [one] 1 more drive
     *[other] {$drives} more drives
    }
  ja: 字下げが深く、この設備の一部になっている別の設備{$drives}台は読み込んでいません
drives_within_help:
  en: indent each drive's dash as the first one's is
  ja: 各設備のハイフンを、最初の設備と同じ位置にそろえてください
slip_follows:
  en: there is a typing mistake just after this drive, so some of its values may not have been read
  ja: この設備の直後に書式の誤りがあるため、一部の値を読み込めていない可能性があります
slip_follows_help:
  en: check the brackets and commas in it and after it
  ja: この設備とその後のかっこ、カンマを確認してください

# What a slip has cost. Each follows the statement of the slip.
drives_run_in(drives:count):
  en: |-
    what has run into this drive was not read: about {$drives ->
      [one] 1 more drive
     *[other] {$drives} more drives
    }
  ja: この設備との区切りが分からない後続の約{$drives}台は読み込んでいません
rest_unread(has_next_document:flag):
  en: |-
    {$has_next_document ->
      [yes] the rest of this document was not read
     *[no] the rest of the file was not read
    }
  ja: |-
    {$has_next_document ->
      [yes] このドキュメントの残りは読み込んでいません
     *[no] ファイルの残りは読み込んでいません
    }
drives_unread(has_next_document:flag, drives:count):
  en: |-
    the rest of {$has_next_document ->
      [yes] this document
     *[no] the file
    } was not read: about {$drives ->
      [one] 1 drive
     *[other] {$drives} drives
    }
  ja: |-
    {$has_next_document ->
      [yes] このドキュメントの残り（約{$drives}台）は読み込んでいません
     *[no] ファイルの残り（約{$drives}台）は読み込んでいません
    }

# What stands beside `drives`.
not_a_list(drives:count):
  en: |-
    `drives` is not a list, so it was not read: about {$drives ->
      [one] 1 drive
     *[other] {$drives} drives
    }
  ja: "`drives` がリストになっていないため、約{$drives}台を読み込んでいません"
not_a_list_help:
  en: start each drive with `- `
  ja: 各設備の先頭に `- ` を付けてください
unknown_fleet_key(key:text):
  en: "`{$key}` cannot stand at the same level as `drives`"
  ja: "`{$key}` は `drives` と同じ階層には記入できません"
move_to_defaults:
  en: move it under `defaults:`
  ja: "`defaults:` の下に移してください"
defaults_lost:
  en: the `defaults` for this drive were not read
  ja: この設備に適用する `defaults` を読み込めませんでした
defaults_lost_help:
  en: mend the error in the file
  ja: ファイルの誤りを修正してください
many_defaults(most:count):
  en: "`defaults` holds over {$most} values"
  ja: "`defaults` の値が{$most}個を超えています"
many_defaults_help:
  en: keep only what the drives share
  ja: 全設備に共通の値だけにしてください
many_aliases:
  en: the file's aliases (`*name`) stand for too many values
  ja: エイリアス（`*名前`）を展開すると、値が多くなりすぎます
many_aliases_help:
  en: use fewer aliases, and put what the drives share under `defaults:`
  ja: エイリアスを減らし、全設備に共通の値は `defaults:` の下に記入してください
cut_in_two:
  en: one drive seems to be cut in two here, so neither half is audited
  ja: 1件の伝動装置がここで2つに分かれているようです。どちらも診断していません
cut_in_two_help:
  en: remove the `- ` or the `---` at this place; if they are two drives, give each its own id and belt
  ja: この位置の `- ` または `---` を削除してください。別々の伝動装置であれば、それぞれに ID とベルトを記入してください
