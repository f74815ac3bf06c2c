# Run "Sort Lines by Key: By Name (A–Z)". To sort every level, set sortLinesByKey.depth to "all" first.

menu:
  save: Save
  open:
    recent: Open Recent
    folder: Open Folder
errors:
  offline: You are offline.
  denied: Access was denied.
about: About
