"""The number of a list's item, in the formats of Word and of CSS."""

_ROMAN = {"c": 100, "xc": 90, "l": 50, "xl": 40, "x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def list_number(count: int, style: str) -> str:
    """`style` is a name such as lowerLetter or upper-roman. An unknown one gives digits."""
    name = style.lower()
    if name == "none":
        return ""
    if "zero" in name:
        return f"{count:02}"
    if not 0 < count < 400 or not name.startswith(("lower", "upper")):
        return str(count)
    if name.endswith("roman"):
        text = ""
        for letters, value in _ROMAN.items():
            times, count = divmod(count, value)
            text += letters * times
    else:
        text = chr(ord("a") + (count - 1) % 26) * ((count - 1) // 26 + 1)
    return text.upper() if name.startswith("upper") else text
