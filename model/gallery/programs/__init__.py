"""One thin drawer for each plotting program."""

from model.gallery.programs.gnuplot import GNUPLOT
from model.gallery.programs.mpl import MATPLOTLIB
from model.gallery.programs.r import GGPLOT2, R_BASE
from model.gallery.programs.vega_lite import VEGA_LITE

PROGRAMS = {"matplotlib": MATPLOTLIB, "r-base": R_BASE, "ggplot2": GGPLOT2, "gnuplot": GNUPLOT, "vega-lite": VEGA_LITE}
