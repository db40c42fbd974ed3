"""The formatting of a Word file: its styles, and its automatic numbers."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from preisblatt.reading.documents.equations import local_name
from preisblatt.reading.documents.list_numbers import list_number

Format = dict[str, str]


def attribute(element: Element | None, name: str = "val", default: str = "") -> str:
    """By its local name, since strict and transitional files have different namespaces."""
    pairs = element.attrib.items() if element is not None else ()
    return next((value for key, value in pairs if key.rpartition("}")[2] == name), default)


def setting(element: Element | None, name: str, default: str = "") -> str:
    child = element.find(f"{{*}}{name}") if element is not None else None
    return attribute(child, default=default)


def is_on(formatting: Format, *names: str) -> bool:
    return any(formatting.get(name, "0") not in ("0", "false", "off") for name in names)


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch(r"\d{1,9}", text) else default


def _format(properties: Iterable[Element]) -> Format:
    return {local_name(child): attribute(child, default="1") for child in properties}


class WordStyles:
    def __init__(self, styles: Element) -> None:
        self.by_id = {attribute(style, "styleId"): style for style in styles.findall("{*}style")}
        self.defaults = _format(styles.findall("{*}docDefaults/*/{*}rPr/*"))
        defaults = (
            name
            for name, style in self.by_id.items()
            if attribute(style, "default") == "1" and attribute(style, "type") == "paragraph"
        )
        self.normal = next(defaults, "")

    def of_paragraph(self, paragraph: Element) -> Format:
        name = setting(paragraph.find("{*}pPr"), "pStyle", self.normal)
        formatting = {"pStyle": name}
        for owner in [*self._chain(name), paragraph]:
            if heading := re.fullmatch(r"heading (\d)|title", setting(owner, "name").lower()):
                formatting["outlineLvl"] = str(int(heading[1] or 1) - 1)
            formatting |= _format(owner.findall("{*}pPr/*") + owner.findall("{*}pPr/{*}numPr/*"))
        return formatting

    def of_run(self, run: Element, paragraph_style: str) -> Format:
        own_style = setting(run.find("{*}rPr"), "rStyle")
        owners = [*self._chain(paragraph_style), *self._chain(own_style), run]
        return self.defaults | _format(p for owner in owners for p in owner.findall("{*}rPr/*"))

    def _chain(self, name: str) -> list[Element]:
        """A style after those that it is based on."""
        chain: list[Element] = []
        while name in self.by_id and len(chain) < 20:
            chain.insert(0, self.by_id[name])
            name = setting(chain[0], "basedOn")
        return chain


class WordNumbering:
    """Counts the numbered paragraphs, which must be handed to it in their order."""

    def __init__(self, numbering: Element) -> None:
        schemes = numbering.findall("{*}abstractNum")
        self.schemes = {attribute(scheme, "abstractNumId"): scheme for scheme in schemes}
        self.linked = {setting(scheme, "styleLink"): scheme for scheme in schemes}
        self.lists = {attribute(found, "numId"): found for found in numbering.findall("{*}num")}
        self.counts: dict[Element, dict[int, int]] = {}  # Lists of one scheme count on together.
        self.restarted: set[tuple[Element, int]] = set()

    def next_label(self, formatting: Format) -> str:
        """A paragraph's number, "•" for any bullet, or nothing."""
        instance = self.lists.get(formatting.get("numId", ""))
        scheme = self.schemes.get(setting(instance, "abstractNumId"))
        if instance is None or scheme is None:
            return ""
        if link := setting(scheme, "numStyleLink"):
            scheme = self.linked.get(link, scheme)
        levels = _by_level(scheme.findall("{*}lvl") + instance.findall("{*}lvlOverride/{*}lvl"))
        styled = (n for n in levels if setting(levels[n], "pStyle") == formatting["pStyle"])
        depth = whole_number(formatting.get("ilvl"), next(styled, 0))
        if depth not in levels:
            return ""
        counts = self._counted(instance, scheme, levels, depth)
        if setting(levels[depth], "numFmt") == "bullet":
            return "•"
        is_legal = levels[depth].find("{*}isLgl") is not None

        def number(found: re.Match[str]) -> str:
            level = int(found[1]) - 1
            style = "decimal" if is_legal else setting(levels.get(level), "numFmt")
            return list_number(counts.get(level, 1), style)

        return re.sub(r"%(\d)", number, setting(levels[depth], "lvlText")[:100]).strip()

    def _counted(
        self, instance: Element, scheme: Element, levels: dict[int, Element], depth: int
    ) -> dict[int, int]:
        counts = self.counts.setdefault(scheme, {})
        overrides = _by_level(instance.findall("{*}lvlOverride"))
        for level in range(depth + 1):
            override = setting(overrides.get(level), "startOverride")
            is_restart = override and (instance, level) not in self.restarted
            self.restarted.add((instance, level))
            if is_restart or level not in counts:
                counts[level] = whole_number(override or setting(levels.get(level), "start"), 1)
            elif level == depth:
                counts[level] += 1
        for level in [level for level in counts if level > depth]:
            if depth < whole_number(setting(levels.get(level), "lvlRestart"), level):
                del counts[level]
        return counts


def _by_level(elements: list[Element]) -> dict[int, Element]:
    return {min(8, whole_number(attribute(element, "ilvl"), 0)): element for element in elements}
