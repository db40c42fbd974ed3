"""What is wrong in the printed sheet: each figure that the others contradict."""
