# Neither has "files": with converters or fragments, a file of any name can be a page, and only the configuration knows.
- id: manwright
  name: manwright
  description: Fix and check the lines of man pages that a commit touches.
  language: node
  entry: manwright hook run
  pass_filenames: false

- id: manwright-lint
  name: manwright lint
  description: Check every page of the manual in full, and change nothing.
  language: node
  entry: manwright lint
  pass_filenames: false
