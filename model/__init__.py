"""Draws training scenes, trains the networks on them and exports them. See docs/training.md."""
