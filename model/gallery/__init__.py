"""Seeded random charts, drawn by real plotting programs, with their exact truth."""
