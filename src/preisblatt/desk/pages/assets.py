"""The desk's style sheet, script and typeface, and the state of the running job."""

from flask import Blueprint, Response, abort, jsonify, redirect, url_for

from preisblatt.desk.pages.common import Page, state
from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.documents.rendering.templates import FOLDER

routes = Blueprint("assets", __name__)

# The sheet's own styles set its tables and formulas here too.
_STYLES = ("css/text.css", "css/tables.css", "css/formulas.css", "desk/desk.css")


@routes.get("/desk.css")
def style() -> Response:
    return Response(
        b"\n".join((FOLDER / name).read_bytes() for name in _STYLES), mimetype="text/css"
    )


@routes.get("/desk.js")
def script() -> Response:
    return Response((FOLDER / "desk/desk.js").read_bytes(), mimetype="text/javascript")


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
