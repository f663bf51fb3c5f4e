"""Scores a draft against a catalog's key. Names are free, so columns are paired by their values."""

import csv
from collections import Counter, defaultdict

TRUSTED = {"agreed", "resolved", "single"}


def _number(text):
    try:
        return round(float(text), 9)
    except (TypeError, ValueError):
        return None


def key_columns(folder):
    """For each column, by model: the newest edition's number, and an older one's."""
    columns = defaultdict(dict)
    with (folder / "key.csv").open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            if (newest := _number(row["value"])) is not None:
                older = _number(row["older"] or row["value"])
                columns[row["table"], row["field"]][row["model"]] = newest, older
    return columns


def _verdict(cell, newest, older):
    value, status = (_number(cell["value"]), cell["status"]) if cell else (None, "missing")
    if status in TRUSTED:
        return "right" if value == newest else "doubt" if value == older else "wrong"
    is_real = status == "disputed" and newest != older and value in (newest, older)
    return "right" if is_real else "doubt"


def verdicts(cells, key):
    """A column of the key that no column of ours mostly matches is in doubt."""
    ours = defaultdict(dict)
    for cell in cells:
        ours[cell["table"], cell["field"]][cell["key"]] = cell
    for name, column in key.items():
        tried = [
            {model: _verdict(own.get(model), *pair) for model, pair in column.items()}
            for own in ours.values()
        ]
        counts = [Counter(each.values()) for each in tried]
        best = max(range(len(tried)), key=lambda at: counts[at]["right"])
        is_paired = counts[best]["right"] > counts[best]["wrong"]
        yield from ((name, m, v if is_paired else "doubt") for m, v in tried[best].items())
