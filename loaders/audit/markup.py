"""Takes the Markdown, HTML and LaTeX off a line, and keeps its tabs."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

FOOTNOTE = "†"

_SIGNS = {
    **dict.fromkeys(("le", "leq"), "≤"),
    **dict.fromkeys(("ge", "geq"), "≥"),
    **dict.fromkeys(("text", "rm", "mathrm", "bar"), ""),
    **dict.fromkeys(("left", "right", "frac", "quad", "sqrt"), " "),
    "circ": "°",
    "cdot": "·",
    "times": "×",
    "dots": "...",
    "ell": "l",
    "lambda": "λ",
    "varepsilon": "ε",
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁾⁻", "0123456789)-")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def _command(match: re.Match[str]) -> str:
    name = match[1]
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return _SIGNS[name] if name in _SIGNS else unicodedata.lookup(f"GREEK {case} LETTER {name}")
    except KeyError:
        return f" {name} "


@cache
def plain_text(line: str) -> str:
    """Subscripts follow `_`, exponents `^` and footnote marks `†`."""
    line = re.sub(r"^ *(- |#+ )|[*$]", "", line).replace("−", "-")
    line = re.sub(r" ?<sub>(.*?)</sub>", r"_{\1}", line)
    line = re.sub(r"<sup>(.*?)</sup>", r"^{\1}", line)
    line = re.sub(r"</?(?:[bip]|ul|li|br|math)(?: style=[^>]*)?/?>", " ", line)
    line = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁾⁻]+", lambda m: f"^{{{m[0].translate(_RAISED)}}}", line)
    line = re.sub("[₀-₉]+", lambda m: f"_{{{m[0].translate(_LOWERED)}}}", line)
    line = re.sub(r"\\tag\{(.*?)\}", r" (\1)", line)
    line = re.sub(r"\\[,; \\]", " ", line)
    line = re.sub(r"\\([A-Za-z]+)", _command, line).replace("\\", "")
    line = re.sub(
        r" ?_\{((?:[^{}]|\{[^{}]*\})*)\}", lambda m: "_" + re.sub(r"\W|_", "", m[1]), line
    )
    line = re.sub(r"\^\{?°\}?", "°", line)
    line = re.sub(
        r" ?\^\{([0-9,]+)\)\}", lambda m: "".join(f" {FOOTNOTE}{n}" for n in m[1].split(",")), line
    )
    line = re.sub(r"[{}]", " ", line)
    # The powers of units are no figures.
    line = re.sub(
        r"(?<![^\W\d])(mm|m|s) *(?:\^|(?<=/mm )) *([23])",
        lambda m: m[1] + "²³"[int(m[2]) - 2],
        line,
    )
    # A mortar class is its strength in N/mm².
    line = re.sub(r"(?<!\w)M(?=[0-9])", "", line)
    line = re.sub(r"(?<![\w.,])([a-z]{2,})([0-9]+ mm)", r"\1 \2", line)
    line = re.sub(r" +", " ", line).replace(" _", "_").replace("° C", "°C")
    return "\t".join(cell.strip() for cell in line.split("\t"))
