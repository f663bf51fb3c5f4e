"""A document's language, from its script or its commonest words."""

import re
from collections import Counter

from lmstroke.read.document import Document

_SCRIPTS = {"ja": "\u3040-\u30ff", "ko": "\uac00-\ud7af", "zh": "\u4e00-\u9fff", "ru": "а-я"}
_WORDS = {
    "en": "the and of with for weight load length width",
    "de": "der die das und mit für gewicht länge breite bezeichnung",
    "fr": "le les des et avec pour poids longueur largeur désignation",
    "es": "el los las con para longitud anchura designación",
    "it": "il di della con per lunghezza larghezza",
}
# Model numbers and units are Latin in any language, and a Han character is a whole word.
_LEAST_SHARE = 0.05


def language_of(document: Document) -> str:
    text = " ".join(line.text for line in document.lines).lower()
    letters = sum(map(str.isalpha, text))
    counts = {name: len(re.findall(f"[{script}]", text)) for name, script in _SCRIPTS.items()}
    if max(counts.values()) > _LEAST_SHARE * letters:
        name = max(counts, key=counts.__getitem__)
        return "ja" if name == "zh" and counts["ja"] else name
    words = Counter(re.findall(r"\w+", text))
    return max(_WORDS, key=lambda name: sum(words[word] for word in _WORDS[name].split()))
