"""The comparison for `notices`: `python -m benchmarks.typst_letters FOLDER COUNT`.

One compiler typesets a like first page for each customer, and writes it as PDF/A-3a.
"""

import shutil
import sys
from pathlib import Path

import font_source_sans_pro
import typst

folder, count = Path(sys.argv[1]), int(sys.argv[2])
here = Path(__file__).resolve().parent
folder.mkdir(exist_ok=True)
shutil.copy(here.parent / "tariffs/common/logo.svg", folder)
source = shutil.copy(here / "letter.typ", folder)
fonts = [font_source_sans_pro.font_directory]
compiler = typst.Compiler(source, font_paths=fonts, ignore_system_fonts=True)
for n in range(count):
    values = {"number": f"{n:07}", "name": f"Müller {n}", "cost": f"4.{n % 1000:03},12 €"}
    pdf = compiler.compile(sys_inputs=values, pdf_standards=["a-3a"])
    (folder / f"{n}.pdf").write_bytes(pdf)
