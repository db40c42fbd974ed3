"""A clerk's year on Windows, through the folder "preisblatt" in the working folder.

`try-windows` runs this under Wine. It needs only Python itself, so it runs on Windows too.
"""

import ctypes
import json
import os
import re
import subprocess
import sys
import urllib.parse
import urllib.request
from pathlib import Path

OFFICE = Path.cwd()
PROJECT = OFFICE / "Fernwärme"
PROGRAM = str(OFFICE / "preisblatt/preisblatt.cmd")
TEMPORARY = OFFICE / "Temporär"
TARIFF, DAY = "tariffs\\tarif.yaml", "01.01.2027"
_MOST_SECONDS = 300
# The folder must bring all of this itself.
_FOREIGN = ("WEASYPRINT_DLL_DIRECTORIES", "FONTCONFIG_FILE", "WINEPATH", "PYTHON", "PREISBLATT")


def environment() -> dict[str, str]:
    settings = {key: value for key, value in os.environ.items() if not key.startswith(_FOREIGN)}
    settings |= dict.fromkeys(("TEMP", "TMP", "TMPDIR"), str(TEMPORARY))
    settings |= {"PATH": os.environ["SYSTEMROOT"] + "\\system32", "PREISBLATT_LANG": "de"}
    return settings | {"PREISBLATT_KEYS": str(OFFICE / "Schlüssel")}


def run(*arguments: str, status: int = 0, cwd: Path = PROJECT) -> str:
    """Run a command with its output captured, as a scheduler does, and return that output."""
    done = subprocess.run(
        [PROGRAM, *arguments],
        cwd=cwd,
        env=environment(),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=_MOST_SECONDS,
    )
    output = (done.stdout + done.stderr).decode()
    print(f"preisblatt {' '.join(arguments)}: exit {done.returncode}", flush=True)
    require(done.returncode == status and "Fontconfig" not in output, output)
    return output


def require(condition: object, problem: object) -> None:
    if not condition:
        sys.exit(f"Failed: {problem}")


def sheet() -> None:
    run("doctor", cwd=OFFICE)
    run("new", PROJECT.name, cwd=OFFICE)
    run("index", "show", "tariffs\\indizes\\indizes.csv", "--column", "Erdgas")
    run("check", TARIFF)
    run("prices", TARIFF, "--on", DAY, "--explain")
    run("cost", TARIFF, "--on", DAY, "--kw", "15", "--kwh", "27000")
    run("build", "--on", DAY)


def build_over_an_open_pdf() -> None:
    [pdf] = (PROJECT / "output").rglob("*.pdf")
    before = {path: path.read_bytes() for path in pdf.parent.iterdir()}
    with pdf.open("rb"):
        output = run("build", "--on", DAY, "--preprinted", status=1)
    require("[write-failed]" in output, output)
    after = {path: path.read_bytes() for path in pdf.parent.iterdir()}
    require(after == before, [*after])


def letters() -> None:
    with (PROJECT / "kunden.csv").open("a", encoding="utf-8", newline="\r\n") as customers:
        for number in range(20001, 20041):
            customers.write(f"{number};Herr;Jürgen;Weiß;;Große Straße;1;01234;Ort;15;{number};;\n")
    options = ("--on", DAY, "--date", "23.11.2026", "--out", "briefe", "--part-size", "10")
    output = run("notices", TARIFF, "kunden.csv", *options, "--jobs", "2")
    written = list((PROJECT / "briefe/letters").iterdir())
    require(len(written) == 43, output)


def many_short_tasks() -> None:
    """Python's own pool of processes hangs in this under Wine."""
    code = (
        "from preisblatt.steps.workers import Workers\n"
        "with Workers(2, None) as pool: print(sum(pool.in_order(abs, [(-1,)] * 2000)))"
    )
    python = OFFICE / "preisblatt/python/python.exe"
    done = subprocess.run([python, "-c", code], capture_output=True, timeout=_MOST_SECONDS)
    require(done.stdout.strip() == b"2000", done)


def desk_by_double_click() -> None:
    """Without arguments, the program serves the desk for a folder in the user's own."""
    home = OFFICE / "Benutzerin Müller"
    run("new", str(home / "fernwaerme"), cwd=OFFICE)
    settings = environment() | {"USERPROFILE": str(home), "BROWSER": "cmd.exe"}  # It opens nothing.
    options = {"env": settings, "stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE}
    desk = subprocess.Popen([PROGRAM], stderr=subprocess.DEVNULL, **options)
    # Ending cmd.exe would leave the desk running; a job ends both.
    job = ctypes.windll.kernel32.CreateJobObjectW(None, None)
    ctypes.windll.kernel32.AssignProcessToJobObject(job, int(desk._handle))
    try:
        address = desk.stdout.readline().decode().strip()
        visitor = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for page in ("", "tarif/tarif/2027-01-01/pruefen", "datei/tariffs/tarif.yaml"):
            text = visitor.open(address + page, timeout=_MOST_SECONDS).read().decode()
            require("Tarif Fernwärme" in text, text)
        form = {"text": "# leer", "stamp": re.findall('name="stamp" value="(.*?)"', text)[0]}
        visitor.open(address + page, urllib.parse.urlencode(form).encode(), _MOST_SECONDS)
        require((home / "fernwaerme" / TARIFF).read_bytes() == b"# leer", "nothing was saved")
    finally:
        ctypes.windll.kernel32.TerminateJobObject(job, 0)
    print("preisblatt.cmd: the desk answers", flush=True)


def publish_and_archive() -> None:
    run("archive", "init", "--name", "Stadtwerke Müllheim GmbH")
    run("archive", "add", TARIFF, "--on", DAY)
    run("archive", "add", "briefe")
    run("site", "--today", "01.12.2026")
    require("10001.pdf" in run("archive", "show", "--customer", "10001"), "no letter was found")
    result = json.JSONDecoder().raw_decode(run("archive", "verify", "--json"))[0]
    require(not result["findings"], result)


def main() -> None:
    # Wine starts a desktop on demand. Started by a command, it would hold that one's output open.
    ctypes.windll.user32.GetDesktopWindow()
    TEMPORARY.mkdir()
    sheet()
    build_over_an_open_pdf()
    letters()
    many_short_tasks()
    publish_and_archive()
    left = [*TEMPORARY.iterdir(), *PROJECT.rglob("*.tmp")]
    require(not left, left)
    desk_by_double_click()


if __name__ == "__main__":
    main()
