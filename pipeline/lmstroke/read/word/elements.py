"""The elements of a Word file that show nothing, and those that only wrap others."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

_PROPERTIES = """pPr rPr tcPr trPr tblPr tblPrEx tblGrid sectPr sdtPr sdtEndPr smartTagPr
    customXmlPr rubyPr oMathParaPr ctrlPr argPr fPr sSupPr sSubPr sSubSupPr dPr eqArrPr mPr boxPr
    fldData"""
_MARKERS = """bookmarkStart bookmarkEnd proofErr permStart permEnd lastRenderedPageBreak
    commentRangeStart commentRangeEnd moveFromRangeStart moveFromRangeEnd moveToRangeStart
    moveToRangeEnd customXmlInsRangeStart customXmlInsRangeEnd customXmlDelRangeStart
    customXmlDelRangeEnd background"""
# Deleted text, a second copy of a drawing, reading aids, and the marks of notes and comments.
_ASIDE = """del moveFrom delText delInstrText Fallback rt footnoteReference endnoteReference
    commentReference annotationRef"""
_UNSEEN = frozenset(" ".join((_PROPERTIES, _MARKERS, _ASIDE)).split())
_WRAPPING = "body ins moveTo hyperlink smartTag customXml sdt sdtContent dir"
_WRAPPERS = frozenset(_WRAPPING.split())


def children(parent: Element) -> Iterator[Element]:
    """Those that show, through any wrappers. What a caller does not know of them is unreadable."""
    for child in parent:
        if child.tag == "AlternateContent":
            yield from (each for choice in child[:1] for each in children(choice))
        elif child.tag in _WRAPPERS:
            yield from children(child)
        elif child.tag not in _UNSEEN:
            yield child


def nearest(parent: Element, tag: str) -> Iterator[Element]:
    """The elements of this kind that show, at any depth but not within one another."""
    for child in children(parent):
        yield from [child] if child.tag == tag else nearest(child, tag)
