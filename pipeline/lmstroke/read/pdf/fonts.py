"""Corrections to the fonts that pdfminer loads."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from pdfminer.encodingdb import name2unicode
from pdfminer.pdffont import PDFFont, PDFSimpleFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdftypes import int_value, list_value, resolve1
from pdfminer.psparser import PSLiteral

from lmstroke.read.characters import SYMBOL_FONT

# The two standard fonts whose codes are not Latin letters: μm must not be read as mm.
_OWN_ENCODINGS = {
    "Symbol": {ord(c): c for c in " !#%&()+,./0123456789:;<=>?[]_{|}"} | SYMBOL_FONT,
    "ZapfDingbats": {ord(" "): " "},
}
# Symbol has no Latin letters, yet a file may map its Ω to W, or to a code of private use.
_SYMBOL = re.compile(r"(?:[A-Z]{6}\+)?Symbol(?:MT)?(?:[,-].*)?")
_AS_DRAWN = {code: sign for code, sign in SYMBOL_FONT.items() if bytes([code]).isalpha()} | {
    0xF000 + code: sign for code, sign in _OWN_ENCODINGS["Symbol"].items()
}


class Fonts(PDFResourceManager):
    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        is_new = objid not in self._cached_fonts
        font = super().get_font(objid, spec)
        if is_new and isinstance(font, PDFSimpleFont):
            if "Encoding" not in spec:
                usual = {} if _is_renumbered(font, spec) else font.cid2unicode
                font.cid2unicode = _OWN_ENCODINGS.get(font.fontname, usual)
            _correct_mapping(font, set(_unknown_codes(spec)))
        return font


@lru_cache(maxsize=2000)
def glyph_of(font: PDFFont, code: int) -> tuple[str, float]:
    """Its text, which is empty if the font does not say, and its width in ems."""
    try:
        text = font.to_unichr(code)
    except PDFUnicodeNotDefined:
        text = ""
    is_symbol = _SYMBOL.fullmatch(str(font.fontname))
    return text.translate(_AS_DRAWN) if is_symbol else text, font.char_width(code)


def _is_renumbered(font: PDFSimpleFont, spec: Mapping[str, object]) -> bool:
    """A subset may number its glyphs as they come, so that the code for "7" draws anything."""
    has_own_codes = "FontFile2" in font.descriptor or "FontFile3" in font.descriptor
    return has_own_codes and int_value(spec.get("FirstChar", 0)) < ord(" ")


def _correct_mapping(font: PDFSimpleFont, unknown: set[int]) -> None:
    # pdfminer reads a glyph whose name it does not know as the character that its code would
    # usually stand for, which can be a different digit.
    font.cid2unicode = {c: text for c, text in font.cid2unicode.items() if c not in unknown}
    # A font whose full stop also serves as a tab leader may map it to white space.
    mapping = font.unicode_map.cid2unichr if font.unicode_map else {}
    for code, text in font.cid2unicode.items():
        if text == "." and mapping.get(code, "").isspace():
            mapping[code] = text


def _unknown_codes(spec: Mapping[str, object]) -> Iterator[int]:
    encoding = resolve1(spec.get("Encoding"))
    code = 0
    for entry in list_value(encoding.get("Differences", [])) if isinstance(encoding, dict) else []:
        if isinstance(entry, int):
            code = entry
        elif isinstance(entry, PSLiteral):
            try:
                name2unicode(str(entry.name))
            except (KeyError, ValueError):
                yield code
            code += 1
