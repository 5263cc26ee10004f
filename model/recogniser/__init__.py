"""The next recogniser: a trunk that says what each place is, and a head that says of which series.

See docs/training.md.
"""
