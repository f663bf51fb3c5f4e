"""The collars of `plain`, as each step of extraction sees them."""

from functools import cache
from pathlib import Path

from lmstroke.declare.load import load_chapter
from lmstroke.extract.edition import Source
from lmstroke.extract.grids.find import find_grids
from lmstroke.read.text import parse_text
from tests.extract.plain import CHAPTER

chapter = cache(lambda source=CHAPTER: load_chapter(Path("chapter.toml"), source))


def declared(old, new):
    assert old in CHAPTER
    return CHAPTER.replace(old, new)


def column(field, source=CHAPTER):
    return next(each for each in chapter(source).tables["cl"].printed if each.field == field)


def grids(text):
    return find_grids(parse_text("en.txt", text).cleaned(), chapter())


def read(text, source=CHAPTER):
    return Source(parse_text("en.txt", text), chapter(source))


def values(text, field, source=CHAPTER):
    """By model; what was not read is left out."""
    own = (r for r in read(text, source).testimony().readings if r.cell.field == field)
    return {r.cell.key: r.value for r in own if not r.is_lost}


def messages(text, source=CHAPTER):
    return [fault.message.en for fault in read(text, source).testimony().faults]
