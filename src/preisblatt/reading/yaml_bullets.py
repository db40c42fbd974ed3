"""List items in YAML that went through Word."""

import re


def with_plain_bullets(source: str) -> str:
    """Word turns the hyphen of a list item into a dash. A dash within prose stays."""
    lines, listed, before = source.split("\n"), set(), ""
    for number, line in enumerate(lines):
        if bullet := re.match("( *)[-–—•] ", line):
            if re.search(r"^ *\w+: *(#.*)?$", before):
                listed.add(bullet[1])
            if bullet[1] in listed:
                lines[number] = f"{bullet[1]}- {line[bullet.end() :]}"
        elif line.strip() and not line.lstrip().startswith("#"):
            listed = {indent for indent in listed if line.startswith(f"{indent} ")}
        before = line if line.strip() and not line.lstrip().startswith("#") else before
    return "\n".join(lines)
