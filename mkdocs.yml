site_name: mongolian-search
site_dir: build/site
use_directory_urls: false # so that the pages open from disk
strict: true
hooks: [scripts/mkdocs_hooks.py] # the README as the home page, and the reference

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.sections]

validation:
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - tables
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}} # the anchors of GitHub

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            preload_modules: [analyzer, indexing, qrels, eval]
            extensions: [scripts/griffe_examples.py]
            filters: ["!^_", "^__(init|call)__$"]
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            show_if_no_docstring: true
            show_root_heading: true
            show_root_full_path: false
            show_signature_annotations: true
            show_source: false

# A page that is not named here is listed under "More".
nav:
  - Start: [index.md, tutorial.md, glossary.md, Монголоор: README.mn.md]
  - Search: [search.md, passages.md, filters.md, typing.md, synonyms.md, traditional-script.md, page.md]
  - Your application: [python.md, integrations.md]
  - Your files: [files.md, tables.md, documents.md, pdf.md, folders.md]
  - Words: [lexicon.md, morphology.md, loanwords.md, japanese.md, japanese-patterns.md]
  - Servers: [servers.md, plugin.md, lucene.md, docker.md]
  - Research: [evaluation.md, report.md, data.md, papers.md]
  - Contributing: [architecture.md, rules.md, model.md, NOTICE.md]
