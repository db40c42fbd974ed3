"""List items in YAML that went through Word."""

import re

_BULLET = re.compile("(?P<indent> *)[-–—•] ")
_KEY_WITHOUT_VALUE = re.compile(r" *\w+: *(#.*)?$")


def with_plain_bullets(source: str) -> str:
    """The source with a hyphen before each list item, where Word has made it a dash or bullet.

    A list starts below a key without a value, so a dash within prose stays.
    """
    lines = source.split("\n")
    list_indents: set[str] = set()  # of the lists that are open
    previous_line = ""
    for number, line in enumerate(lines):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if bullet := _BULLET.match(line):
            indent = bullet["indent"]
            if _KEY_WITHOUT_VALUE.match(previous_line):
                list_indents.add(indent)
            if indent in list_indents:
                lines[number] = f"{indent}- {line[bullet.end() :]}"
        else:
            list_indents = {indent for indent in list_indents if line.startswith(f"{indent} ")}
        previous_line = line
    return "\n".join(lines)
