"""Stage 2: what a letter and the public announcement say."""
