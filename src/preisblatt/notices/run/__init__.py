"""Stage 4: the run, with its workers, its folder and its reports."""
