"""The data of a chart: one file per kind of series."""
