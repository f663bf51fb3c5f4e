"""Reads a source page, where our labels stand among the edition's own text."""


def printed(element):
    """Its text, less what we have added below it."""

    def pieces(each):
        yield each.text or ""
        for child in each:
            yield from () if child.tag == "small" else pieces(child)
            yield child.tail or ""

    return " ".join("".join(pieces(element)).split())
