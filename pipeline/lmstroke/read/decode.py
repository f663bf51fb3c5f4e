"""Bytes to text, in whichever encoding they were saved."""

import codecs
import re
from collections import Counter

from lmstroke.errors import InputError
from lmstroke.read.document import UNREADABLE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_EAST_ASIAN = ("cp932", "gb18030", "euc_jp", "euc_jis_2004", "shift_jis_2004")
_OTHERS = ("big5", "cp949", "koi8_r", "cp866", "cp874", *(f"cp125{n}" for n in range(8)))
# Characters of the usual headings of a table, in Japanese and Chinese.
_TYPICAL = (
    "型形式番号品名称呼質质重量数単单位寸法尺長长外内径幅宽高厚荷负載载定格额動动静基本公差"
    "許容備考备注庫库在価价最大小軸轴行程度规的"
)
# Other code pages yield half-width kana too, but seldom a whole word with these marks in place.
_HALF_WIDTH_WORD = re.compile(
    r"(?<![^\0-\x7f])(?:[ｱ-ﾝ]{0,8}(?:[ｶ-ﾄ]ﾞ|[ﾊ-ﾎ][ﾞﾟ]|[ｷｼﾁﾆﾋﾐﾘ][ｬｭｮ]|[ｱ-ﾝ][ｰｯ])ｰ?){1,4}[ｱ-ﾝ]*+(?![^\0-\x7f])"
)
# Western words have a letter or two with an accent, and no sign inside them.
_NOT_WESTERN = re.compile(r"[^\0-\x7f]{4}|[¹³¼-¿£¥¯¦¨©ŒŽžðþÐÞ][a-zà-ÿ]|œ(?!u)|\ufffd")
_FEWEST_BYTES = 16  # for statistics of a language to mean anything
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 200_000


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text, with LF line ends."""
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding) if encoding else _guess(data)
    except LookupError:
        raise InputError(f"{name}: {encoding!r} is no text encoding") from None
    except UnicodeError as error:
        raise InputError(f"{name}: not {encoding} text, or a binary file ({error})") from None
    sample = text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise InputError(f"{name}: a binary file, not text, PDF, a workbook or .docx")
    return re.sub(r"\r+\n|\r", "\n", text.removeprefix("\ufeff").rstrip("\x00\x1a"))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero half of each digit and line end.
    even, odd = data[:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), min(len(data), _SAMPLE) / 50):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _guess(data: bytes) -> str:
    text = data.decode("utf-8", "replace")
    broken = text.count(UNREADABLE) - data.count(UNREADABLE.encode())
    if not broken or broken * 20 < len(text) - len(text.encode("ascii", "ignore")):
        return text
    return data.decode(_code_page(data), "replace")


def _code_page(data: bytes) -> str:
    """charset-normalizer knows the most languages, but misjudges short Japanese and Chinese
    files, and the few signs such as ± and µ in a Western one. So those are tried first."""
    sample = b"\n".join(line for line in data.split(b"\n") if not line.isascii())[:_SAMPLE]
    scores = {encoding: _score(sample, encoding) for encoding in _EAST_ASIAN}
    east_asian, score = max(scores.items(), key=lambda pair: pair[1])
    if score > 1.1:
        return east_asian
    if not _NOT_WESTERN.search(sample.decode("cp1252", "replace")):
        return "cp1252"
    if score > 0.8 and len(re.findall(b"[\x80-\xff]", sample)) < _FEWEST_BYTES:
        return east_asian
    from charset_normalizer import from_bytes

    found = from_bytes(sample, cp_isolation=[*_EAST_ASIAN, *_OTHERS]).best()
    if found and found.encoding not in _EAST_ASIAN:
        return found.encoding
    return east_asian if score > 0.5 else "cp1252"


def _score(sample: bytes, encoding: str) -> float:
    """1 for everyday characters, and more for typical ones. A wrong code page yields rare ones."""
    text = sample.decode(encoding, "replace")
    # GB 2312 has kana at the same codes as EUC-JP, but Chinese has no use for them.
    text = re.sub("[ぁ-ヶ]", "\u3400" if encoding == "gb18030" else _TYPICAL[0], text)
    text = _HALF_WIDTH_WORD.sub(_TYPICAL[0] + "一", text)
    counts = Counter(c for c in text if not c.isascii())
    return sum(n * _weight(c) for c, n in counts.items()) / max(counts.total(), 1)


def _weight(character: str) -> float:
    if "ｱ" <= character <= "ﾝ":
        return 0.7
    if character in _TYPICAL:
        return 2
    if not "\u3400" <= character <= "\u9fff":
        is_sign = character < "\u3400" or "\uff01" <= character <= "\uff5e"
        return -2 if character == UNREADABLE else is_sign
    first_levels = (("gb2312", b"\xb0", b"\xd8"), ("euc_jp", b"\xb0", b"\xd0"))
    return any(low <= character.encode(code, "ignore") < high for code, low, high in first_levels)
