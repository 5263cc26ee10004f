"""Draws training scenes, trains the recogniser on them and exports it. See docs/model.md."""
