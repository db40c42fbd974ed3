"""An equation in LaTeX as a line of plain text. What is not understood keeps its backslash."""

import re
import unicodedata

_SIGNS = {"cdot": " * ", "times": " * ", "ast": " * ", "div": " / ", "%": " %", "euro": "€"}
_SIGNS |= {"approx": " ≈ ", "min": "min", "max": "max", "lbrack": "[", "rbrack": "]"}
_SIGNS |= {"{": "(", "}": ")", "_": "_", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥"}
_SIGNS |= dict.fromkeys([*",;: \\", "quad", "qquad"], " ")
_SIGNS |= dict.fromkeys(["!", "left", "right", "displaystyle", "textstyle", "nonumber"], "")
_LAYOUT = re.compile(
    r"\$+|\\(?:left|right)\.|\\[()\[\]]|\\(?:begin|end)\{[a-z]+\*?\}|\\[Bb]igg?[lr]?\b|&"
)
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_STYLE = re.compile(r"text\w*|math\w+|operatorname|mbox|boldsymbol")
_ONE_OPERAND = re.compile(r"[\w.,]+|\([^()]*\)")
_RAISED = {"2": "²", "3": "³"}
_DEEPEST = 50
_END_OF_FRACTION = "\0"


def latex_as_text(latex: str) -> str:
    r"""`0,4 \frac{L}{L_{0}}` as `0,4 L/L_0`."""
    tokens = _TOKEN.findall(_LAYOUT.sub(" ", latex).replace("{,}", ","))[::-1]
    text = ""
    while tokens:
        text += _until_brace(tokens, 0)
    # On one line, what follows a fraction without a sign would seem to stand below its bar.
    text = re.sub(rf"{_END_OF_FRACTION}\s*(?=[\w(\[])(?!x )", " * ", text)
    return " ".join(text.replace(_END_OF_FRACTION, "").split())


def _until_brace(tokens: list[str], depth: int) -> str:
    text = ""
    while tokens and (token := tokens.pop()) != "}":
        text += _spelled(token, tokens, text, depth)
    return text


def _spelled(token: str, tokens: list[str], before: str, depth: int) -> str:
    if depth > _DEEPEST:
        return token
    if token == "{":
        return _until_brace(tokens, depth + 1)
    if token == "_":
        lowered = re.sub(r"\s+", "", _argument(tokens, depth)).replace(",", "_")
        return f"_{lowered}" + " " * bool(tokens and tokens[-1].isalpha())
    if token == "^":
        power = _argument(tokens, depth)
        return _RAISED.get(power, f"^{power}")
    if token in ("\\frac", "\\dfrac", "\\tfrac", "\\cfrac"):
        return _fraction(_argument(tokens, depth), _argument(tokens, depth), before)
    if token[0] != "\\":
        return " " if token == "~" else token
    if _STYLE.fullmatch(token[1:]) and token[1:] not in _SIGNS:
        return _argument(tokens, depth)
    return _SIGNS.get(token[1:], _greek(token[1:]) or f"{token} ")


def _argument(tokens: list[str], depth: int) -> str:
    while tokens and tokens[-1].isspace():
        tokens.pop()
    return _spelled(tokens.pop(), tokens, "", depth + 1) if tokens else ""


def _fraction(top: str, bottom: str, before: str) -> str:
    halves = (half.strip() for half in (top, bottom))
    text = "/".join(half if _ONE_OPERAND.fullmatch(half) else f"({half})" for half in halves)
    if before.rstrip().endswith(("/", ":")):
        return f" ({text})"
    is_after_a_name = re.search(r"[^\W\d]\w*\s*$", before) and not re.search(r"\bx\s*$", before)
    is_between_figures = re.search(r"[\d)]\s*$", before) and text[:1].isdigit()
    return f"{' *' if is_after_a_name or is_between_figures else ''} {text}{_END_OF_FRACTION}"


def _greek(name: str) -> str | None:
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    letter = name.upper().removeprefix("VAR").replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {letter}")
    except KeyError:
        return None
