- id: json-assay
  name: json-assay
  description: Validates each data file in the repository against its JSON Schema
  language: node
  entry: json-assay validate .
  # A changed schema can spoil a file that has not changed, so the whole repository is checked.
  pass_filenames: false
  always_run: true
