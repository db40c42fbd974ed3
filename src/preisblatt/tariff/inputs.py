"""The files that make up a tariff: which may be read, and what was read."""

import os
from collections.abc import Iterable
from pathlib import Path

from preisblatt.findings import Findings, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import decode, read_bytes
from preisblatt.reading.yaml_tree import List, Map, Text, duplicate_key, parse_yaml
from preisblatt.tariff.fields import scalar
from preisblatt.tariff.part import wrong_shape
from preisblatt.tariff.terms import FORMAT


class Inputs:
    """Reads each file once, and only from the tariff's folder and those the user allowed.

    The PDF carries its inputs, so a stranger's tariff must not be able to pull in any file.
    """

    def __init__(self, tariff: Path, allowed: Iterable[Path] = ()) -> None:
        self.tariff = tariff
        self.folders = [Path(os.path.realpath(folder)) for folder in (tariff.parent, *allowed)]
        self.contents = {tariff: read_bytes(tariff, limit=limits.YAML_BYTES)}
        self.yaml_files = [tariff]

    def locate(self, name: Text) -> Path:
        """The path that `name` means, seen from the file that it stands in."""
        path = Path(os.path.normpath(Path(name.place.file).parent / name.replace("\\", "/")))
        if not any(Path(os.path.realpath(path)).is_relative_to(folder) for folder in self.folders):
            message = _(
                "{name} lies outside the tariff's folder. Move it there, or name its folder "
                "with --allow.",
                name=name,
            )
            raise fault("outside-folder", name.place, message)
        return path

    def read(self, name: Text, limit: int = limits.FILE_BYTES) -> tuple[Path, bytes]:
        path = self.locate(name)
        if path not in self.contents:
            self.contents[path] = read_bytes(path, name.place, limit)
        return path, self.contents[path]

    def tree(self, findings: Findings) -> Map:
        """The tariff file with its includes merged in."""
        return self._merged(self.tariff, (), findings)

    def _merged(self, path: Path, above: tuple[Path, ...], findings: Findings) -> Map:
        own = parse_yaml(decode(self.contents[path], str(path)), str(path), findings)
        if not isinstance(own, Map):
            raise wrong_shape(own, _("a tariff file, with keys such as 'title:' and 'prices:'"))
        _require_known_format(own)
        merged, failures = Map(own.place), Findings()
        names = own.get("include", List(own.place))
        for name in names if isinstance(names, List) else [names]:
            with failures.collect():
                part = self._included(scalar(name), (*above, path), findings)
                _merge(merged, part, findings)
        # Without an include, every key and symbol in it would be reported as missing.
        failures.raise_errors()
        _merge(merged, own, findings)
        return merged

    def _included(self, name: Text, above: tuple[Path, ...], findings: Findings) -> Map:
        path, _content = self.read(name, limits.YAML_BYTES)
        if path in above or len(above) > limits.INCLUDE_DEPTH:
            message = _(
                "{name} includes itself, or includes nest more than {count} deep.",
                name=name,
                count=limits.INCLUDE_DEPTH,
            )
            raise fault("circular-reference", name.place, message)
        if path in self.yaml_files:  # Two parts may share a third.
            return Map(name.place)
        self.yaml_files.append(path)
        part = self._merged(path, above, findings)
        part.pop("include", None)
        part.pop("format", None)
        return part


def _require_known_format(tree: Map) -> None:
    version = tree.get("format")
    if isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT:
        message = _(
            "The file has format {version}; this version of preisblatt reads format {known}. "
            "Update preisblatt.",
            version=version,
            known=FORMAT,
        )
        raise fault("newer-format", version.place, message)


def _merge(into: Map, other: Map, findings: Findings) -> None:
    for key, value in other.items():
        place, present = other.key_places[key], into.get(key)
        if present is None:
            into.put(key, place, value)
        elif isinstance(present, Map) and isinstance(value, Map):
            both = Map(value.place)  # An alias may share either of them, so change neither.
            _merge(both, present, findings)
            _merge(both, value, findings)
            into.put(key, place, both)
        else:
            findings.add(*duplicate_key(key, place, into.key_places[key]).findings)
