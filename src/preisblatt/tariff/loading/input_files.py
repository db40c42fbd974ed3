"""The files that make up a tariff: which may be read, and what was read."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.tables.sheets import TableRules
from preisblatt.reading.text import decode, read_bytes
from preisblatt.reading.yaml_tree import List, Map, Text, duplicate_key, is_empty, parse_yaml
from preisblatt.remedies import Remedy
from preisblatt.tariff.fields.context import wrong_shape
from preisblatt.tariff.fields.texts import single_value
from preisblatt.tariff.model.key_advice import on_repeated_key
from preisblatt.tariff.model.tariff_terms import FORMAT

TEMPLATES = ("sheet.html", "letter.html")
APPROVALS_SUFFIX = ".freigaben.txt"


class InputFiles:
    """Reads each file once, and only from the tariff's folder and those the user allowed.

    Documents and the archive hold what is read, so a stranger's tariff must not pull in any file.
    """

    table_rules = TableRules.CURRENT
    is_stored = False

    def __init__(
        self,
        tariff: Path,
        allowed: Iterable[Path] = (),
        unsaved: Mapping[Path, bytes] | None = None,
    ) -> None:
        """`unsaved` has contents that stand in for those on disk."""
        self.tariff = tariff
        self._unsaved = dict(unsaved or {})
        self.folders = [Path(os.path.realpath(folder)) for folder in (tariff.parent, *allowed)]
        self.contents: dict[Path, bytes] = {}
        self._tables: dict[Path, TableFile] = {}
        self.yaml_files = [tariff]
        self._names = {tariff: tariff.name}  # each file's path as seen from the tariff's folder

    def locate(self, name: Text) -> Path:
        """The path that `name` means, seen from the file that it stands in."""
        origin, relative = Path(name.place.file), name.replace("\\", "/")
        path = Path(os.path.normpath(origin.parent / relative))
        if not self._may_read(path):
            message = _("file-outside-tariff-folder", name=name)
            raise fault("outside-folder", name.place, message + Remedy.ALLOW_FOLDER())
        seen_from = Path(self._names[origin]).parent
        self._names.setdefault(path, Path(os.path.normpath(seen_from / relative)).as_posix())
        return path

    def read(self, name: Text, limit: int = limits.FILE_BYTES) -> tuple[Path, bytes]:
        path = self.locate(name)
        return path, self._content(path, name.place, limit)

    def has(self, name: Text) -> bool:
        path = self.locate(name)
        return path in self._unsaved or self._exists(path)

    def name_of(self, path: Path) -> str:
        """A located file's path as seen from the tariff's folder. It is the same in a snapshot."""
        return self._names[path]

    def table(self, name: Text) -> TableFile:
        path, content = self.read(name)
        if path not in self._tables:
            self._tables[path] = TableFile(content, str(path), self.table_rules)
        return self._tables[path]

    def templates(self) -> dict[str, Text]:
        """The project's own templates, from the folder `templates` beside the tariff."""
        found = {}
        for name in TEMPLATES:
            if self._exists(self.tariff.parent / "templates" / name):
                named = Text.at(f"templates/{name}", Place(str(self.tariff)))
                path, content = self.read(named, limits.YAML_BYTES)
                found[name] = text = Text.at(decode(content, str(path)), Place(str(path), 1))
                text.source = str(text)
        return found

    def approval_file(self, tariff_id: str) -> tuple[Path, bytes]:
        """The list of approvals beside the tariff. It is empty until the first is given."""
        name = Text.at(tariff_id + APPROVALS_SUFFIX, Place(str(self.tariff)))
        path = self.locate(name)
        return self.read(name) if self._exists(path) else (path, b"")

    def named_files(self) -> list[Path]:
        """Every file that was asked for, whether it is there or not."""
        return [*self._names, *(self.tariff.parent / "templates" / name for name in TEMPLATES)]

    def snapshot(self) -> "InputSnapshot":
        """All that has been read, free of this machine's folders."""
        files = {self._names[path]: content for path, content in self.contents.items()}
        return InputSnapshot(self.tariff.name, dict(sorted(files.items())))

    def _content(self, path: Path, named_at: Place | None, limit: int) -> bytes:
        if path in self._unsaved:
            self.contents[path] = self._unsaved[path]
        elif path not in self.contents:
            self.contents[path] = read_bytes(path, named_at, limit)
        return self.contents[path]

    def _may_read(self, path: Path) -> bool:
        return any(Path(os.path.realpath(path)).is_relative_to(folder) for folder in self.folders)

    def _exists(self, path: Path) -> bool:
        return os.path.lexists(path)

    def tree(self, findings: Findings) -> Map:
        """The tariff file with its includes merged in."""
        return self._merged(self.tariff, (), findings)

    def _merged(self, path: Path, above: tuple[Path, ...], findings: Findings) -> Map:
        source = decode(self._content(path, None, limits.YAML_BYTES), str(path))
        own = parse_yaml(source, str(path), findings, on_repeated_key)
        if not isinstance(own, Map):
            raise wrong_shape(own, _("expected-tariff-file"))
        _require_known_format(own)
        merged, failures = Map(own.place), Findings()
        names = own.get("include", List(own.place))
        names = List(own.place) if is_empty(names) else names
        for name in names if isinstance(names, List) else [names]:
            with failures.collect():
                part = self._included(single_value(name), (*above, path), findings)
                _merge(merged, part, findings)
        # Without an include, every key and symbol in it would be reported as missing.
        failures.raise_errors()
        _merge(merged, own, findings)
        return merged

    def _included(self, name: Text, above: tuple[Path, ...], findings: Findings) -> Map:
        path, _content = self.read(name, limits.YAML_BYTES)
        if path in above or len(above) > limits.INCLUDE_DEPTH:
            message = _("includes-in-a-circle", name=name, count=limits.INCLUDE_DEPTH)
            raise fault("circular-reference" if path in above else "too-large", name.place, message)
        if path in self.yaml_files:  # Two parts may share a third.
            return Map(name.place)
        self.yaml_files.append(path)
        part = self._merged(path, above, findings)
        part.pop("include", None)
        part.pop("format", None)
        return part


@dataclass(frozen=True)
class InputSnapshot:
    """The content of every file that a tariff was read from, by its path in the project."""

    tariff: str
    files: dict[str, bytes]

    @property
    def digest(self) -> str:
        listing = {name: sha256(content).hexdigest() for name, content in self.files.items()}
        return sha256(json.dumps([self.tariff, listing], sort_keys=True).encode()).hexdigest()


class StoredInputFiles(InputFiles):
    """A snapshot's files. The disk is not touched."""

    is_stored = True

    def __init__(
        self, snapshot: InputSnapshot, table_rules: TableRules = TableRules.CURRENT
    ) -> None:
        super().__init__(Path(snapshot.tariff))
        self.table_rules = table_rules
        self._stored = {Path(name): content for name, content in snapshot.files.items()}

    def _content(self, path: Path, named_at: Place | None, limit: int) -> bytes:
        if path not in self._stored:
            message = _("not-among-stored-inputs", path=path)
            raise fault("missing-file", named_at or Place(str(path)), message)
        return self.contents.setdefault(path, self._stored[path])

    def _may_read(self, path: Path) -> bool:
        return True

    def _exists(self, path: Path) -> bool:
        return path in self._stored


def _require_known_format(tree: Map) -> None:
    version = tree.get("format")
    if isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT:
        message = _("format-too-new", version=version, known=FORMAT)
        raise fault("newer-format", version.place, message)


def _merge(into: Map, other: Map, findings: Findings) -> None:
    for key, value in other.items():
        place, present = other.key_places[key], into.get(key)
        if present is None or is_empty(present):
            into.put(key, place, value)
        elif is_empty(value):
            continue
        elif isinstance(present, Map) and isinstance(value, Map):
            both = Map(value.place)  # An alias may share either of them, so change neither.
            _merge(both, present, findings)
            _merge(both, value, findings)
            into.put(key, place, both)
        else:
            findings.add(*duplicate_key(key, place, into.key_places[key]).findings)
