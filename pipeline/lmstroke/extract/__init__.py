"""One document and a chapter to readings. No file here sees another edition.

The steps are `grids`, `cells`, `columns`, `rows` and `prose`. `edition.py` is the way in: it has
`tables` tie the grids, `verdicts` choose ours and `values` read them, and `damage` and `unread`
report the rest. `quotes` and `excerpt` give the lines that were read.
"""
