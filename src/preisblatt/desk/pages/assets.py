"""What every page needs: style sheet, script and typeface, the running job, and kept forms."""

from flask import Blueprint, Response, abort, g, jsonify, redirect, request, url_for

from preisblatt.desk import draft_folder
from preisblatt.desk.pages.common import Page, state, told
from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.documents.rendering.templates import FOLDER

routes = Blueprint("assets", __name__)

# The sheet's own styles set its tables and formulas here too.
_STYLES = ("css/text.css", "css/tables.css", "css/formulas.css", "desk/desk.css", "desk/forms.css")
_SCRIPTS = ("desk/desk.js", "desk/forms.js")


def _joined(names: tuple[str, ...]) -> bytes:
    return b"\n".join((FOLDER / name).read_bytes() for name in names)


@routes.get("/desk.css")
def style() -> Response:
    return Response(_joined(_STYLES), mimetype="text/css")


@routes.get("/desk.js")
def script() -> Response:
    return Response(_joined(_SCRIPTS), mimetype="text/javascript")


@routes.get("/schrift-<int:weight>.ttf")
def font(weight: int) -> Response:
    faces = {face.weight: face for face in Typeface().faces()}
    face = faces.get(weight) or abort(404)
    return Response(face.content, mimetype="font/ttf")


@routes.get("/arbeit")
def job() -> Response:
    running = state().jobs.running
    return jsonify({"done": running.done, "total": running.total} if running else None)


@routes.post("/arbeit/anhalten")
def stop() -> Page:
    jobs = state().jobs
    jobs.stop()
    return redirect(jobs.latest.page if jobs.latest else url_for("overview.show"), 303)


@routes.post("/entwurf")
def keep_typed() -> Response:
    """Every request has its form kept before it gets here."""
    return jsonify({"is_kept": g.is_form_kept})


@routes.post("/entwurf/verwerfen")
def discard() -> Page:
    key = request.form["key"]
    draft_folder.drop(key)
    page = url_for("overview.show") if "overview" in request.form else request.script_root + key
    return told(
        "Die ungespeicherten Eingaben sind verworfen.", page if key[:1] == "/" else abort(400)
    )
