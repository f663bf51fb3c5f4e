# The settings that every language shares. `lmstroke publish` adds the pages, the navigation and
# site/theme/ to them, and runs MkDocs once for each language.
# As it stands, this file previews the manual alone: `mkdocs serve`.
site_name: lmstroke manual
docs_dir: site/manual
# Never the default, site/: MkDocs erases that folder, and it holds our sources.
site_dir: build/manual

theme:
  name: material
  font: false # or every page would call Google Fonts
  palette:
    scheme: default
    primary: custom
    accent: custom

plugins: []

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc
  - pymdownx.highlight
  - pymdownx.superfences
  - lmstroke.publish.scrolling:ScrollingTables
  - lmstroke.publish.finished_html:FinishedHtml
