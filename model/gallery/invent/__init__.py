"""Invents the description of a chart from a seed."""
