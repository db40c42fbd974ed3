"""Seeded made-up tariffs with networks, chains, amendments and series, and their files."""

import copy
import json
from dataclasses import dataclass, field
from pathlib import Path

MONTHS = [f"{year}-{month:02}" for year in range(2021, 2027) for month in range(1, 13)]
FIRST_DAY = "2023-01-01"
QUARTER_DAYS = [f"{year}-{month:02}-01" for year in range(2021, 2027) for month in (1, 4, 7, 10)]


@dataclass
class RandomProject:
    data: dict
    series: dict = field(default_factory=dict)  # each file's figures by month

    def write(self, comment=""):
        for name, figures in self.series.items():
            rows = "".join(f"{month};{figure}\n" for month, figure in figures.items())
            Path(name).write_text(f"Monat;Wert\n{rows}", encoding="utf-8")
        text = comment + json.dumps(self.data, ensure_ascii=False, indent=1)
        Path("t.yaml").write_text(text, encoding="utf-8")
        return Path("t.yaml")


def figure(rng, low=90, high=140):
    return f"{rng.randrange(low, high)},{rng.randrange(1, 10)}"


def random_project(rng):
    project = RandomProject(
        {"format": "1", "title": "Test", "supplier": "Werk", "valid_from": FIRST_DAY}
    )
    data = project.data
    if rng.random() < 0.5:
        data["networks"] = {"nord": {"name": "Nord", "year": "2024"}, "sued": {"name": "Süd"}}
    data["symbols"] = {name: _symbol(rng, project, name) for name in ("G", "L", "W")}
    data["symbols"]["D"] = {"name": "Mittel", "formula": "(G/G_0 + W/W_0) / 2", "round": "4"}
    names = rng.sample(["AP", "GP", "MP"], rng.randint(1, 3))
    data["prices"] = {name: _price(rng, project, name) for name in names}
    fees = {FIRST_DAY: figure(rng, 2, 9), rng.choice(QUARTER_DAYS[10:]): figure(rng, 2, 9)}
    data["prices"]["F"] = {
        "name": "Mahnung",
        "unit": "€",
        "stated": _by_network(rng, project, fees),
    }
    if rng.random() < 0.4 and "rows" not in data["prices"][names[0]]:
        data["prices"]["S"] = {"name": "Summe", "unit": "€/a", "formula": f"2 * {names[0]}"}
    data["sections"] = {"zahlung": {"title": "Zahlung", "text": "Sie zahlen: monatlich."}}
    data["notices"] = {"texts": {"closing": "Nur für Briefe"}}
    data["accept"] = [{"code": "large-change", "reason": "Nur für uns"}]
    days = sorted(rng.sample(QUARTER_DAYS[10:20], rng.choice([0, 1, 2])))
    if days:
        data["amendments"] = {day: _amendment(rng, project, names, day) for day in days}
    return project


def _by_network(rng, project, value, other=None):
    if "networks" in project.data and rng.random() < 0.5:
        return {"nord": value, "sued": other or copy.deepcopy(value)}
    return value


def _series(rng, project):
    name = f"reihe-{len(project.series)}.csv"
    project.series[name] = {month: figure(rng) for month in MONTHS}
    return name


def _symbol(rng, project, name):
    symbol = {"name": f"Index {name}", "base": _by_network(rng, project, figure(rng), figure(rng))}
    window = {"months": rng.choice(["1", "3", "6", "12"]), "gap": rng.choice(["0", "1", "3"])}
    kind = rng.choice(["series", "series", "means", "values", "monthly", "value"])
    if kind == "series":
        files = _by_network(rng, project, _series(rng, project), _series(rng, project))
        symbol |= {"series": files, "window": window}
    elif kind == "means":
        symbol["means"] = {day: figure(rng) for day in QUARTER_DAYS}
    elif kind == "value":
        symbol["value"] = figure(rng)
    else:
        days = ["2020-01-01", *sorted(rng.sample([f"{month}-01" for month in MONTHS], 6))]
        symbol["values"] = {day: figure(rng) for day in days}
        symbol |= {"window": window} if kind == "monthly" else {}
        symbol |= {"until": "2026-12-31"} if rng.random() < 0.5 else {}
    return symbol | ({"round": "1"} if rng.random() < 0.5 else {})


def _formula(rng, name):
    one, other = rng.sample(["G", "L", "W"], 2)
    return rng.choice(
        [
            f"{name}_0 * (0,4 * {one}/{one}_0 + 0,6 * {other}/{other}_0)",
            f"{name}_0 * (0,3 + 0,7 * D)",
            f"prev({name}) * (0,5 + 0,5 * {one}/prev({one}))",
        ]
    )


def _price(rng, project, name):
    price = {"name": f"Preis {name}", "unit": "€/kW/a", "formula": _formula(rng, name)}
    price["adjusts"] = rng.choice([["01.01."], ["01.04.", "01.10."], "quarterly"])
    if "prev" in price["formula"] or rng.random() < 0.2:
        price["first_adjustment"] = "2024-01-01" if price["adjusts"] == ["01.01."] else "2023-10-01"
    if rng.random() < 0.3:
        rows = [{"up_to": "20", "base": figure(rng, 40, 60)}, {"base": figure(rng, 30, 40)}]
        return price | {"by": "kW", "tiers": "steps", "rows": rows}
    if rng.random() < 0.3:
        price["stated"] = {rng.choice(QUARTER_DAYS[12:]): {"net": "44,40", "reason": "Deckel"}}
    return price | {"base": _by_network(rng, project, figure(rng, 40, 60), figure(rng, 40, 60))}


def _amendment(rng, project, names, day):
    name, new = rng.choice(names), f"H{day[2:4]}{day[5:7]}"
    kinds = [
        {"prices": {name: {"round": rng.choice(["1", "3"])}}},
        {"prices": {name: {"minimum": "5", "text": f"Neu gefasst am {day}."}}},
        {"symbols": {"G": {"base": figure(rng)}}},
        {"sections": {"zahlung": {"text": f"Seit {day} anders."}}},
        {"prices": {"F": {"stated": figure(rng, 2, 9)}}},
        {
            "prices": {name: {"formula": f"{name}_0 * {new}/{new}_0"}},
            "symbols": {new: _symbol(rng, project, new)},
        },
    ]
    return {"reason": f"Grund vom {day}", **rng.choice(kinds)}


def varied(data, rng):
    """The data with some entries changed, added, removed or moved, at any depth."""
    if isinstance(data, list):
        items = [varied(item, rng) for item in data]
        return items + items[:1] if rng.random() < 0.2 else items
    if isinstance(data, str):
        return rng.choice([data] * 30 + ["a: #b", "1,5", "„so“", {"neu": "1,5"}, ["x", "y"]])
    entries = [(key, varied(value, rng)) for key, value in data.items() if rng.random() < 0.95]
    if rng.random() < 0.2 or not entries:
        entries.insert(rng.randint(0, len(entries)), (f"neu{rng.randrange(99)}", {"a": ["1,5"]}))
    if rng.random() < 0.2:
        rng.shuffle(entries)
    return dict(entries)


def with_comments(data, rng, way=(), indent=""):
    """YAML in mixed styles. Each comment names the way to the entry that it belongs to."""
    lines = []
    for key, value in data.items():
        comment = f"# {' '.join([*way, key])} ist so"
        if rng.random() < 0.2:
            lines.append(f"{indent}{comment}, steht darüber")
        if isinstance(value, dict) and (not way or rng.random() < 0.7):
            lines += [
                f"{indent}{key}:  {comment}",
                with_comments(value, rng, (*way, key), indent + "  "),
            ]
        elif isinstance(value, list) and rng.random() < 0.7:
            lines.append(f"{indent}{key}:")
            for number, item in enumerate(value):
                own = (*way, key, str(number))
                if isinstance(item, dict):
                    text = with_comments(item, rng, own, indent + "    ")
                    lines.append(f"{indent}  - {text.lstrip()}")
                else:
                    lines.append(f"{indent}  - {json.dumps(item)}  # {' '.join(own)} ist so")
        else:
            is_plain = isinstance(value, str) and value.replace(",", "").isalnum()
            lines.append(f"{indent}{key}: {value if is_plain else json.dumps(value)}  {comment}")
    return "\n".join(lines)
