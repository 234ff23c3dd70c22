- id: manwright
  name: manwright
  description: Fix and check the lines of man pages that a commit touches.
  language: node
  entry: manwright hook run
  files: &pages '\.([0-9]([A-Za-z][\w+]*)?|n)(\.md)?(\.in)?(\.gz)?$'
  pass_filenames: false

- id: manwright-lint
  name: manwright lint
  description: Check every page of the manual in full, and change nothing.
  language: node
  entry: manwright lint
  files: *pages
  pass_filenames: false
