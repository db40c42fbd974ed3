"""The desk: a project in the browser. It is German, and keeps no data beside the files."""
