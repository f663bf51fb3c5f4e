"""The fields that Word draws from their code, and so stores no result for."""

import re

from lmstroke.locales import text
from lmstroke.read.runs import Run, sign_font, unknown
from lmstroke.read.word.equations import joined, stacked

# These show nothing, or may be empty.
_SILENT = ("XE", "TC", "TA", "RD", "SET", "PRIVATE", "ADDIN", "FORMTEXT", "")
_SYMBOL = re.compile(r'(?i)(\d{1,5}|0x[0-9a-f]{1,4}) +\\f *"?([^"\\]+?)"?(?: *\\[sh] *\d*)*')
_SWITCH = re.compile(r"(?i)\\([a-z])((?:\s*\\[a-z]{2} ?-?\d*)*)\s*\(")
_DEEPEST = 10


def drawn(code: str, look: Run) -> list[Run]:
    name, _, rest = re.sub(r"\\\*\s*\S+", "", code).strip().replace("\\", " \\", 1).partition(" ")
    name, rest = name.upper(), rest.replace(" \\", "\\", 1).strip()
    if name in _SILENT:
        return []
    if name == "SYMBOL" and (match := _SYMBOL.fullmatch(rest.replace("\\f", " \\f"))):
        number = int(match[1], 16 if "x" in match[1].lower() else 10)
        return [look._replace(text=chr(number), font=sign_font(match[2]))]
    if name == "EQ":
        try:
            return _Equation(rest, look).until("")
        except ValueError:
            pass
    return [unknown(text("unknown.field", name=name[:20]))]


class _Equation:
    """An EQ field, such as `\\o(\\s\\up5(0),\\s\\do3(-0.009))`."""

    def __init__(self, code: str, look: Run) -> None:
        self.code, self.look, self.at = code, look, 0
        self.separator = ";" if ";" in code else ","  # as the author's locale has it

    def until(self, ends: str, depth: int = 0) -> list[Run]:
        runs: list[Run] = []
        while (character := self.code[self.at : self.at + 1]) and character not in ends:
            if switch := _SWITCH.match(self.code, self.at):
                self.at = switch.end()
                runs += _switched(switch[1].lower(), switch[2].lower(), self.arguments(depth + 1))
            elif character == "\\" and self.code[self.at + 1 : self.at + 2].isalpha():
                raise ValueError("a switch with no brackets")
            else:
                self.at += 1 + (character == "\\")
                runs.append(self.look._replace(text=self.code[self.at - 1 : self.at]))
        return runs

    def arguments(self, depth: int) -> list[list[Run]]:
        found = []
        while depth < _DEEPEST and self.at < len(self.code):
            found.append(self.until(f"{self.separator})", depth))
            self.at += 1
            if self.code[self.at - 1 : self.at] == ")":
                return found
        raise ValueError("a bracket is not closed")


def _switched(switch: str, options: str, arguments: list[list[Run]]) -> list[Run]:
    scripts = [{run.script for run in each if run.text.strip()} for each in arguments]
    if switch == "s" and len(arguments) == 1 and (move := re.search(r"(up|do) ?(-?)", options)):
        script = "sup" if (move[1] == "up") != bool(move[2]) else "sub"
        return [run._replace(script=script) for run in arguments[0]]
    if switch in "sa" and len(arguments) == 2 and not re.search(r"co ?(?!1\b)\d", options):
        return stacked(arguments)
    if switch == "o" and scripts in ([{"sup"}, {"sub"}], [{"sub"}, {"sup"}]):
        return [run for each in arguments for run in each if run.text.strip()]
    if switch == "f" and len(arguments) == 2:
        return [Run(" "), *joined(arguments, "/"), Run(" ")]
    raise ValueError(f"the switch {switch}")
