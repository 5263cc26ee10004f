# Draws with R's base graphics.

PALETTES <- c("R4", "R3", "Okabe-Ito", "Set 1", "Dark 2", "Classic Tableau")
HATCHES <- list(c(20, 45), c(20, -45), c(12, 0), c(35, 45), c(12, 45), c(25, 90), c(35, -45))
# A marker's diameter as a share of the font size.
MARKER_SIZE <- 0.45

name_part <- function(part) mtext(paste0("@", part), line = -1)

colour <- function(colour, opacity = 1) colour_of(colour, palette(), opacity)

hatch_of <- function(layer) if (layer$hatch > 0) nth(HATCHES, layer$hatch) else c(NA, 45)

marker_scale <- function(layer) if (is.null(layer$size)) 1 else layer$size / (MARKER_SIZE * par("ps"))

draw_layer <- function(layer) with(layer, {
  stroke <- colour(stroke, opacity)
  fill <- if (hatch > 0) stroke else colour(fill, opacity)
  density <- if (hatch > 0) hatch_of(layer)[1]
  lwd <- line_width(width)
  lty <- line_type(dashes)
  switch(form,
    line = lines(x, y, if (is_gapped) "c" else "l", col = stroke, lwd = lwd, lty = lty),
    points = points(x, y, pch = symbol_of(layer), col = stroke, bg = fill, lwd = lwd, cex = marker_scale(layer)),
    segments = {
      segments(x, y, x2, y2, col = stroke, lwd = lwd)
      if (cap > 0) arrows(x, y, x2, y2, length = cap / 144, angle = 90, code = 3, col = stroke, lwd = lwd)
    },
    rectangles = {
      if (hatch > 0) rect(x, y, x2, y2, col = colour(layer$fill), border = NA)
      rect(x, y, x2, y2, density, hatch_of(layer)[2], col = fill, border = stroke, lwd = lwd)
    },
    polygon = polygon(x, y, density, hatch_of(layer)[2], col = fill, border = stroke, lwd = lwd),
    boxes = bxp(
      list(stats = sapply(summaries, identity), n = rep(1, length(x))), at = (x + x2) / 2, width = x2 - x,
      boxwex = max(x2 - x), boxfill = fill, border = stroke, lwd = lwd, staplewex = if (cap > 0) 0.5 else 0,
      whisklty = if (is.null(width)) "dashed" else lty, add = TRUE, axes = FALSE
    )
  )
})

limits_of <- function(plot, name) {
  values <- lapply(layers_of(plot), function(layer) {
    c(layer[[name]], layer[[paste0(name, "2")]], if (name == "y") layer$summaries)
  })
  plot[[name]]$limits %||% range(unlist(values))
}

minor_ticks <- function(scale, side) {
  if (length(scale$ticks) > 0) return(numeric())
  if (scale$kind == "log") return(c(outer(2:9, 10^(-15:15))))
  major <- axTicks(side)
  step <- major[2] - major[1]
  c(outer(1:4 * step / 5, c(major[1] - step, major), "+"))
}

major_ticks <- function(scale, side) if (length(scale$ticks) > 0) scale$ticks else axTicks(side)

draw_grid <- function(plot, grid) {
  rule <- function(scale, side) c(major_ticks(scale, side), if (grid$has_minor) minor_ticks(scale, side))
  abline(
    v = if (grid$axes != "y") rule(plot$x, 1), h = if (grid$axes != "x") rule(plot$y, 2),
    col = grid$colour, lwd = line_width(grid$width), lty = line_type(grid$dashes)
  )
}

draw_axis <- function(scale, side, dress, is_labelled = TRUE) {
  rule <- line_width(dress$rule_width)
  has_line <- side == 1 || !identical(dress$frame, "floor")
  labels <- if (!is_labelled) FALSE else if (length(scale$ticks) > 0) scale$labels else TRUE
  at <- if (length(scale$ticks) > 0) scale$ticks
  axis(side, at, labels, lwd = rule * has_line, lwd.ticks = rule * (par("tcl") != 0), las = if (scale$label_angle > 0) 2 else par("las"))
  if (isTRUE(dress$has_minor_ticks) && par("tcl") != 0 && length(minor <- minor_ticks(scale, side)) > 0) {
    axis(side, minor, FALSE, lwd = 0, lwd.ticks = rule, tcl = par("tcl") / 2)
  }
  if (is_labelled) {
    is_end_on <- scale$label_angle > 0 || (side %% 2 == 0 && par("las") == 1)
    shown <- if (is.character(labels)) labels else format(axTicks(side))
    depth <- if (is_end_on) max(strwidth(shown, "inches")) / par("csi") + 0.4 else 1
    mtext(scale$title, side, max(par("mgp")[1], par("mgp")[2] + depth), las = 0, font = par("font.lab"))
  }
}

draw_legend <- function(plot, legend, panel) {
  named <- Filter(function(series) !is.null(series$name), plot$series)
  of_form <- function(forms, get, otherwise = NA) sapply(named, function(series) {
    layers <- Filter(function(layer) layer$form %in% forms && layer$purpose == "data", series$layers)
    if (length(layers) > 0) get(layers[[1]]) else otherwise
  })
  painted <- c("rectangles", "polygon", "boxes")
  stroke <- function(layer) colour(layer$stroke, layer$opacity)
  fill <- function(layer) colour(layer$fill, layer$opacity)
  hatched <- of_form(painted, function(layer) layer$hatch > 0, FALSE)
  keys <- if (all(of_form(painted, is.list, FALSE))) {
    list(fill = ifelse(hatched, of_form(painted, stroke), of_form(painted, fill)), border = of_form(painted, stroke),
         density = if (any(hatched)) of_form(painted, function(layer) hatch_of(layer)[1]),
         angle = of_form(painted, function(layer) hatch_of(layer)[2]))
  } else {
    is_painted <- of_form(painted, is.list, FALSE)
    has_line <- of_form("line", is.list, FALSE)
    c(list(col = of_form(c("points", "line", painted), stroke), pt.bg = of_form(c("points", painted), fill),
           pch = ifelse(is_painted, 22, of_form("points", symbol_of)),
           pt.cex = ifelse(is_painted, 2.2, of_form("points", marker_scale, 1)),
           pt.lwd = of_form("points", function(layer) line_width(layer$width), 1)),
      if (any(has_line)) list(lty = of_form("line", function(layer) line_type(layer$dashes), "blank"),
                              lwd = of_form("line", function(layer) line_width(layer$width), 1)))
  }
  place <- switch(legend$place,
    right = list(x = grconvertX(1.02, "npc"), y = grconvertY(0.5, "npc"), yjust = 0.5),
    top = list(x = grconvertX(0.5, "npc"), y = grconvertY(1.02, "npc"), xjust = 0.5, yjust = 0),
    list(x = sub("-", "", legend$place), inset = if (is.null(legend$is_boxed)) 0 else 0.02)
  )
  do.call(graphics::legend, c(place, keys, list(
    legend = sapply(named, `[[`, "name"), title = if (nzchar(legend$title)) legend$title, ncol = legend$columns,
    box.col = if (isFALSE(legend$is_boxed)) NA else par("fg"), bg = if (isFALSE(legend$is_opaque)) NA else panel, xpd = NA
  )))
}

draw <- function(plot, margin) {
  dress <- plot$dress
  palette(nth(PALETTES, plot$theme))
  par(mai = rep(margin / 72, 4), family = dress$font %||% "Nimbus Sans")
  if (!is.null(dress)) {
    face <- if (dress$is_bold) 2 else 1
    length <- c("in" = 1, out = -1, none = 0)[[dress$ticks]] * dress$tick_length / 72 / par("csi")
    offset <- if (dress$frame == "offset") 0.5 else 0
    par(fg = dress$ink, col.axis = dress$ink, col.main = dress$ink, font.axis = face, font.lab = face, las = 1,
        tcl = length, mgp = c(1.8, 0.3, 0) + offset + c(1, 1, 0) * max(0, -length))
  }
  plot.new()
  fit <- function(scale) if (is.null(scale$limits)) "r" else "i"
  logs <- paste0(if (plot$x$kind == "log") "x", if (plot$y$kind == "log") "y", "")
  plot.window(limits_of(plot, "x"), limits_of(plot, "y"), logs, xaxs = fit(plot$x), yaxs = fit(plot$y))
  x <- grconvertX(0:1, "npc")
  y <- grconvertY(0:1, "npc")
  name_part("grid")
  if (!is.null(dress)) rect(x[1], y[1], x[2], y[2], col = dress$panel, border = NA)
  if (!is.null(dress$grid)) draw_grid(plot, dress$grid)
  layers <- layers_of(plot)
  for (number in seq_along(layers)) {
    name_part(paste("layer", number - 1))
    draw_layer(layers[[number]])
  }
  name_part("axis")
  scales <- list(plot$x, plot$y, plot$top, plot$right)
  for (side in 1:4) {
    if (!is.null(scales[[side]])) draw_axis(scales[[side]], side, dress)
    else if (isTRUE(dress$has_mirrored_ticks)) draw_axis(scales[[side - 2]], side, dress, FALSE)
  }
  # As with barplot(), bars have no box unless one is asked for.
  frame <- dress$frame %||% if (any(sapply(plot$series, `[[`, "kind") == "bars")) "offset" else "box"
  if (frame %in% c("box", "open")) box(bty = if (frame == "box") "o" else "l", lwd = line_width(dress$rule_width))
  title(plot$title, line = 1)
  name_part("legend")
  if (!is.null(plot$legend)) draw_legend(plot, plot$legend, dress$panel %||% "white")
  list(box = box_of(grconvertX(0:1, "npc", "inches"), grconvertY(0:1, "npc", "inches")), limits = c(x, y))
}
