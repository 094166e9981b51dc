# Why a file could not be read or written. Each is a clause that ends another message.
not_found:
  en: there is no such file or folder
  ja: ファイルまたはフォルダが見つかりません
permission_denied:
  en: permission is denied
  ja: アクセス権がありません
is_a_folder:
  en: it is a folder, not a file
  ja: ファイルではなくフォルダです
not_a_folder:
  en: a part of its path is not a folder
  ja: パスの途中にフォルダでないものがあります
already_exists:
  en: a file of that name is there already
  ja: 同じ名前のファイルがすでにあります
read_only_disk:
  en: the disk is read-only
  ja: ディスクが読み取り専用です
disk_full:
  en: the disk is full
  ja: ディスクの空き容量がありません
invalid_name:
  en: its name is too long, or has a character that is not allowed
  ja: ファイル名が長すぎるか、使えない文字を含んでいます
locked:
  en: another program has it open, and lets nobody else use it
  ja: ほかのプログラムが、共有できない状態で開いています
