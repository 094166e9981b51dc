# The whole repository is audited, since repeated ids and unused waivers show only across files.
- id: beltcheck-installed
  name: beltcheck
  description: Audit belt-drive specifications with the beltcheck on your PATH
  language: system
  entry: beltcheck check
  files: '(?i)\.(ya?ml|json|csv|tsv|xls[xmb]?|ods)$'
  pass_filenames: false
