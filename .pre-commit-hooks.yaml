- id: sort-lines-by-key
  name: Sort marked lists
  description: Sorts the regions between sort-lines markers, and the lists that .sort-lines.json names.
  entry: sort-lines-by-key --fix
  language: node
  types: [text]

- id: sort-lines-by-key-check
  name: Check marked lists
  description: Reports those regions and lists if they are out of order, and changes nothing.
  entry: sort-lines-by-key --check
  language: node
  types: [text]
