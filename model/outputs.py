"""What the channels of the recogniser in training mean. The scenes, the losses and the export all follow this order."""

# Pixels of the image per cell of an output.
STRIDE = 2

# The `maps` output: for each cell, how likely it is to be this.
MAPS = (
    "marker",
    "line",
    "text",
    "frame",
    "tick",
    "grid",
    "whisker",
    "whisker_end",
    "bar",
    "bar_end",
    "bar_side",
    "fill",
    "fill_edge",
    "censor_mark",
    "legend_key",
    "annotation",
    "picture",
)

MARKER_SHAPES = ("circle", "square", "diamond", "triangle_up", "triangle_down", "plus", "cross", "star", "other")

TEXT_ROLES = ("tick label", "title", "legend", "note", "caption")

# The `attributes` output, with the number of channels of each. They mean something only where their map is high.
ATTRIBUTE_WIDTHS = {
    "marker_offset": 2,
    "marker_size": 1,
    "marker_shape": len(MARKER_SHAPES),
    "marker_open": 1,
    "line_direction": 2,
    "line_width": 1,
    "line_dashed": 1,
    "text_size": 1,
    "text_direction": 2,
    "text_role": len(TEXT_ROLES),
}
ATTRIBUTE_COUNT = sum(ATTRIBUTE_WIDTHS.values())

# The `layers` output: a line map for each direction. Layer k is at k / LAYER_COUNT of a half turn, with y down.
LAYER_COUNT = 6

# The `features` output: channels from 0 to 1, which are kept as bytes for the head.
FEATURE_COUNT = 24

# The head's output: whether a cell is of the series that was asked about, if that is of this kind.
KINDS = ("line", "marker", "bar")

# Sizes are given as the natural logarithm of their ratio to these, in pixels, which keeps them near zero.
UNIT_MARKER_SIZE = 8.0
UNIT_LINE_WIDTH = 2.0
UNIT_TEXT_SIZE = 16.0


def channels_of(attribute: str) -> slice:
    names = list(ATTRIBUTE_WIDTHS)
    start = sum(ATTRIBUTE_WIDTHS[name] for name in names[: names.index(attribute)])
    return slice(start, start + ATTRIBUTE_WIDTHS[attribute])
