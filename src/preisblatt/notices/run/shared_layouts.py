"""Laying out each form once for the whole run, whichever workers need it."""

import json

from preisblatt.documents.rendering.pdf import Box, Layout, PdfOrder, lay_out
from preisblatt.notices.run.output_folder import RunFolder


def shared_layout(folder: RunFolder, order: PdfOrder) -> Layout:
    stored = folder.made_once(order.digest(), lambda: _packed(lay_out(order)))
    boxes, _line_end, pdf = stored.partition(b"\n")
    return Layout(pdf, {name: Box(*edges) for name, edges in json.loads(boxes).items()})


def _packed(layout: Layout) -> bytes:
    return b"%b\n%b" % (json.dumps(layout.boxes).encode(), layout.pdf)
