"""`status`, and what outdates what. Today is 2025-06-01, and all figures are made up."""

import json
import shlex
import shutil
from datetime import date
from pathlib import Path

import pytest
import yaml
from support import ROOT, SMALL_TARIFF

import preisblatt

TARIFF = SMALL_TARIFF + "notices: {enclose_sheet: false}\nbranding: {logo: logo.svg}\n"
TARIFF = TARIFF.replace(
    "means: {2025-01-01: 100, 2026-01-01: 115}", "series: g.csv, window: {months: 1, gap: 0}"
)
GAS = "2024-12;100\n2025-12;115\n"
LIST = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A B;Weg 1;01234;Ort;10;20000\n"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0H9V9Z"/></svg>'
FILES = {"tariffs/t.yaml": TARIFF, "tariffs/g.csv": GAS, "tariffs/logo.svg": LOGO, "k.csv": LIST}
LETTERS = "output/t/notices-2026-01-01"


def steps(run):
    [tariff] = run("status", "--on", "2026-01-01", "--json").json["tariffs"]
    return " ".join(tariff["steps"][key] for key in ("values", "letters", "archive", "site"))


def do_the_next_thing(run):
    [tariff] = run("status", "--json").json["tariffs"]
    for command in tariff["next"]["commands"]:
        result = run(*shlex.split(command.replace("LIST", "k.csv"))[1:])
        assert result.status == 0, (command, result)
    return tariff["next"]["step"]


@pytest.fixture
def _project(write, monkeypatch, tmp_path_factory):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.getbasetemp() / "status-keys"))
    for name, text in FILES.items():
        write(text, name)


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    return tmp_path_factory.mktemp("finished")


@pytest.fixture
def _published(_project, run, finished):
    if not (finished / "archive").exists():
        assert [do_the_next_thing(run), do_the_next_thing(run)] == ["customers", "publish"]
        shutil.copytree(".", finished, dirs_exist_ok=True)
    shutil.copytree(finished, ".", dirs_exist_ok=True)
    assert steps(run) == "done done done done"


@pytest.mark.usefixtures("_project")
def test_it_names_the_missing_values_in_either_language(run, write, monkeypatch):
    monkeypatch.setenv("PREISBLATT_LANG", "en")  # so that it is put back
    write("2024-12;100\n", "tariffs/g.csv")
    assert run("status").out == (
        "Klein (tariffs/t.yaml)\n"
        "Next price change: 2026-01-01\n"
        "Last day for the letters: 2025-12-23\n"  # Four working days in the post, and Christmas.
        "  ○ Values     Values are missing: Gasindex\n"
        "  … Check      After the values\n"
        "  … Customers  After the check\n"
        "  … Letters    After the customer list\n"
        "  … Publish    At the end\n"
        "Next: Values\n"
        "  preisblatt check tariffs/t.yaml --on 2026-01-01\n"
    )
    [tariff] = run("status", "--json").json["tariffs"]
    assert (tariff["id"], tariff["change"]) == ("t", "2026-01-01")
    assert tariff["steps"] == dict.fromkeys(("values", "letters", "archive", "site"), "open")
    german = run("status", "--lang", "de").out
    assert "Nächste Preisänderung: 01.01.2026" in german
    assert "Es fehlen Werte: Gasindex" in german


@pytest.mark.usefixtures("_project")
def test_a_file_that_cannot_be_read_does_not_hide_the_others(run, write):
    write("title: [", "tariffs/a.yaml")
    result = run("status", "--json")
    assert (result.status, [tariff["id"] for tariff in result.json["tariffs"]]) == (1, ["t"])
    assert "a.yaml:1: error" in result.err


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("tariffs/t.yaml", "prices:", "# Notiz\nprices:", "done done done done"),
        ("tariffs/t.yaml", "prices:", "accept: [{code: expired, reason: a}]\nprices:", "done done done done"),
        ("tariffs/g.csv", "115\n", "115\n2026-01;120\n", "done done done done"),
        ("tariffs/t.yaml", "prices:", "amendments: {2027-01-01: {reason: Holz, prices: {AP: {base: 11}}}}\nprices:", "done done done done"),
        ("tariffs/t.yaml", "prices:", "amendments: {2026-04-01: {reason: Holz, prices: {AP: {base: 11}}}}\nprices:", "done outdated outdated outdated"),
        ("tariffs/g.csv", "115", "125", "done outdated outdated outdated"),
        ("tariffs/g.csv", "115", "115,01", "done outdated outdated outdated"),  # The price stays.
        ("tariffs/t.yaml", "Gasindex", "Erdgasindex", "done outdated outdated outdated"),
        ("tariffs/logo.svg", "H9", "H8", "done outdated outdated outdated"),
        ("tariffs/t.yaml", "false}", "false, texts: {closing: Danke.}}", "done outdated done done"),
        ("tariffs/t.yaml", "prices:", "website: {arbitration: Nein.}\nprices:", "done done done outdated"),
        ("k.csv", "Weg 1", "Weg 2", "done outdated done done"),
    ],
)  # fmt: skip
def test_what_an_edit_outdates_is_current_again_once_it_is_undone(
    run, write, file, old, new, expected
):
    write(FILES[file].replace(old, new), file)
    assert steps(run) == expected
    write(FILES[file], file)
    assert steps(run) == "done done done done"


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_its_commands_lead_through_a_correction(run, write):
    write(GAS.replace("115", "125"), "tariffs/g.csv")
    assert [do_the_next_thing(run) for _step in range(3)] == ["publish", "letters", "publish"]
    assert steps(run) == "done done done done"
    assert run("status", "--json").json["tariffs"][0]["change"] == "2027-01-01"


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_the_api_looks_at_the_archive_as_build_does(write):
    write(GAS.replace("115", "125"), "tariffs/g.csv")
    with pytest.warns(UserWarning, match="history-changed"):
        preisblatt.load("tariffs/t.yaml").build()


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
@pytest.mark.parametrize(
    ("old", "new", "code"), [("105}", "107}", "prices-differ"), ("Klein", "Groß", "changed-file")]
)
def test_outdated_letters_are_archived_only_with_a_reason(run, write, old, new, code):
    shutil.rmtree("archive")
    run("archive", "init")
    write(TARIFF.replace(old, new), "tariffs/t.yaml")
    refused = run("archive", "add", LETTERS)
    assert (refused.status, f"[{code}]" in refused.err) == (1, True)
    assert run("archive", "add", LETTERS, "--reason", "So versandt").status == 0


@pytest.fixture
def _made_by_the_last_release(write, monkeypatch, tmp_path_factory):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    shutil.copytree(ROOT / "tests/workflow/made-by-0.1.0", ".", dirs_exist_ok=True)
    record = Path("site-record.json").read_text(encoding="utf-8")
    write(record, "output/site/.preisblatt-site.json")
    for name in json.loads(record)["files"]:
        write("", f"output/site/{name}")


@pytest.mark.slow
@pytest.mark.usefixtures("_made_by_the_last_release")
def test_letters_and_a_site_of_the_last_release_stay_usable(run, write):
    text = Path("tariffs/t.yaml").read_text(encoding="utf-8")
    assert steps(run) == "done done open done"
    write(text.replace("115", "125"), "tariffs/t.yaml")
    assert steps(run) == "done outdated open outdated"
    write(text + "# Notiz\n", "tariffs/t.yaml")
    run("archive", "init")
    signed = run("archive", "add", "briefe")
    assert (signed.status, "could not be compared" in signed.err) == (0, True)
    assert run("site").status == 0
    assert steps(run) == "done done open done"


LATER = "  MP: {name: Messpreis, unit: €/Monat, valid_from: 2026-04-01, stated: {2026-04-01: {net: 9, reason: Neu}}}\n"


@pytest.mark.slow
@pytest.mark.usefixtures("_project")
@pytest.mark.parametrize(
    ("old", "new"), [("€/Monat", "€/a"), ("Neu", "Funk"), ("Messpreis", "Miete")]
)
def test_a_sheet_is_corrected_in_what_it_announces(run, write, old, new):
    signing = ("archive", "add", "tariffs/t.yaml", "--on", "2026-01-01")
    write(TARIFF.replace("prices:\n", "prices:\n" + LATER), "tariffs/t.yaml")
    run("archive", "init")
    assert run(*signing).status == 0
    write(TARIFF.replace("prices:\n", "prices:\n" + LATER.replace(old, new)), "tariffs/t.yaml")
    assert steps(run) == "done open outdated open"
    assert "[reason-needed]" in run(*signing).err
    assert "Entry 3" in run(*signing, "--reason", "Berichtigt").out


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_another_spelling_outdates_nothing(run, write):
    data = yaml.load(TARIFF, yaml.BaseLoader) | {"valid_from": "01.01.2025"}
    data["supplier"] = dict(reversed(data["supplier"].items()))
    write(yaml.dump(dict(reversed(data.items())), sort_keys=False), "tariffs/t.yaml")
    assert steps(run) == "done done done done"
    assert "Nothing was added" in run("archive", "add", "tariffs/t.yaml", "--on", "2026-01-01").err


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
@pytest.mark.parametrize(
    ("file", "text", "is_warned_of"),
    [
        ("t.yaml", "title: [", True),
        ("t.yaml", TARIFF + "website: {imprint_ulr: x}", True),
        ("entwurf.yaml", "id: t\n" + TARIFF.replace("105}", "107}"), False),
    ],
)
def test_letters_are_not_blamed_for_a_faulty_tariff_or_a_draft(
    run, write, file, text, is_warned_of
):
    shutil.rmtree("archive")
    run("archive", "init")
    write(text, f"tariffs/{file}")
    signed = run("archive", "add", LETTERS)
    assert (signed.status, "were not compared" in signed.err) == (0, is_warned_of)


def next_thing(run, *options):
    return run("status", "--on", "2026-01-01", "--json", *options).json["tariffs"][0]["next"]


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
@pytest.mark.parametrize(
    ("file", "old", "new", "step"),
    [
        ("tariffs/g.csv", "2025-12;115\n", "", "values"),
        ("tariffs/t.yaml", "base: 10,", "base: {n: 10},", "check"),
        ("tariffs/t.yaml", "G/G_0", "H/G_0", "check"),
    ],
)
def test_what_stops_the_sheet_comes_before_the_letters(run, write, file, old, new, step):
    write(FILES[file].replace(old, new) + "networks: {n: N, s: S}" * ("{n" in new), file)
    assert next_thing(run)["step"] == step
    assert "… Letters" in run("status", "--on", "2026-01-01").out


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_signed_letters_stand_if_the_prices_change_places(run, write):
    lines = TARIFF.splitlines(keepends=True)
    [energy] = [line for line in lines if line.startswith("  AP:")]
    write(TARIFF.replace(energy, "").replace("symbols:", energy + "symbols:"), "tariffs/t.yaml")
    shown = run("status", "--on", "2026-01-01").out
    assert "✓ Letters" in shown
    run("archive", "add", "tariffs/t.yaml", "--on", "2026-01-01", "--reason", "Reihenfolge")
    assert next_thing(run)["message"] == "Build the site anew"


@pytest.mark.slow
@pytest.mark.usefixtures("_project")
def test_its_command_repeats_the_options_of_the_first_run(run, write):
    options = "--column Name=Wer --where 'Ort=Bad Ort' --form pingen --no-sheet"
    write(LIST.replace("Name", "Wer").replace("01234;Ort", "01234;Bad Ort"), "k.csv")
    command = f"notices tariffs/t.yaml k.csv --on 2026-01-01 {options}"
    assert run(*shlex.split(command)).status == 0
    write(GAS.replace("115", "125"), "tariffs/g.csv")
    assert next_thing(run, "--allow", "tariffs")["commands"] == [
        f"preisblatt {command} --replace --allow tariffs"
    ]


def reminder_on(run, monkeypatch, day):
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date.fromisoformat(day))
    reminder = run("status", "--json").json["tariffs"][0]["site_reminder"]
    assert not reminder or reminder["message"] in run("status").out
    return reminder and (reminder["day"], reminder["switches"])


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_it_reminds_of_building_the_site_again(run, monkeypatch):
    assert reminder_on(run, monkeypatch, "2025-12-31") == ("2026-01-01", True)
    assert "site again on 2026-01-01, or on the next working day" in run("status").out
    assert "nothing more to do" not in run("status", "--on", "2026-01-01").out
    assert reminder_on(run, monkeypatch, "2026-01-01") == ("2026-01-01", True)
    assert "turned to the new prices on 2026-01-01" in run("status").out
    assert next_thing(run)["message"] == "Build the site anew"
    do_the_next_thing(run)
    assert reminder_on(run, monkeypatch, "2026-11-30") is None
    assert reminder_on(run, monkeypatch, "2026-12-01") == ("2027-01-01", False)


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_it_promises_no_switch_to_prices_that_have_changed(run, write, monkeypatch):
    write(GAS.replace("115", "125"), "tariffs/g.csv")
    assert reminder_on(run, monkeypatch, "2025-12-31") == ("2026-01-01", False)
    assert reminder_on(run, monkeypatch, "2026-01-01") is None
    write(TARIFF + "public: false\n", "tariffs/t.yaml")
    assert reminder_on(run, monkeypatch, "2025-12-31") is None


@pytest.mark.usefixtures("_made_by_the_last_release")
def test_a_site_of_the_last_release_does_not_switch(run, monkeypatch):
    assert reminder_on(run, monkeypatch, "2025-12-31") == ("2026-01-01", False)


@pytest.mark.usefixtures("_project")
def test_without_a_site_there_is_no_reminder(run, monkeypatch):
    assert reminder_on(run, monkeypatch, "2025-12-31") is None
