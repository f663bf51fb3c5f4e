"""From documents to a raw folder, through the steps of `extract/`.

`survey` finds a document's product tables, `gather` joins those that are one, `declaration` words
them as a chapter, and `trial` has the engine read that chapter back before `folder` writes it.
"""
