"""Charts drawn at random, each with the truth about what was drawn where."""
