"""The matcher: given one marker, finds the others of its series."""
