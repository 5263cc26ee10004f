# Draws with ggplot2.

library(ggplot2)
library(grid)

THEMES <- list(theme_grey, theme_bw, theme_classic, theme_minimal, theme_light, theme_linedraw, theme_bw, theme_classic)

# ggplot2's sizes are in about millimetres.
size_of <- function(points) if (!is.null(points)) line_width(points) / .pt

# A layer joins the legend through its opacity, which leaves every other aesthetic free to be set.
layer_of <- function(layer, name, palette) with(layer, {
  data <- data.frame(x = x, y = y, name = name %||% "")
  if (length(x2) > 0) data$x2 <- x2
  if (length(y2) > 0) data$y2 <- y2
  if (form == "boxes") data[c("low", "first", "median", "third", "high")] <- do.call(rbind, summaries)
  stroke <- colour_of(stroke, palette, opacity)
  pen <- list(colour = stroke, linewidth = size_of(width), linetype = line_type(dashes))
  paint <- c(pen[1:2], fill = colour_of(fill, palette, opacity))
  geom <- switch(form,
    line = list(geom_path, aes(x, y), pen),
    points = list(geom_point, aes(x, y), c(paint[-2], shape = symbol_of(layer), list(
      size = if (!is.null(size)) size / 0.75 / .pt, stroke = if (!is.null(width)) 2 * line_width(width) / .stroke
    ))),
    segments = list(geom_segment, aes(x, y, xend = x2, yend = y2), c(pen, list(
      arrow = if (cap > 0) arrow(90, unit(cap / 2, "bigpts"), "both")
    ))),
    rectangles = list(geom_rect, aes(xmin = x, xmax = x2, ymin = y, ymax = y2), paint),
    polygon = list(geom_polygon, aes(x, y), paint),
    boxes = list(
      geom_boxplot, aes((x + x2) / 2, ymin = low, lower = first, middle = median, upper = third, ymax = high, group = x),
      c(paint, stat = "identity", position = "identity", width = x2[1] - x[1], orientation = "x",
        staplewidth = if (cap > 0 && !is.null(width)) 0.5 else 0)
    )
  )
  mapping <- geom[[2]]
  if (!is.null(name) && purpose == "data") mapping$alpha <- aes(alpha = name)$alpha
  do.call(geom[[1]], c(list(mapping, data), Filter(Negate(is.null), geom[[3]])))
})

scale_of <- function(make, scale, second, dress) {
  listed <- function(scale, values) if (length(scale$ticks) > 0) values else waiver()
  title <- function(scale) if (nzchar(scale$title)) scale$title
  is_log <- scale$kind == "log"
  angle <- if (scale$label_angle > 0) scale$label_angle else waiver()
  has_minor <- isTRUE(dress$has_minor_ticks) && length(scale$ticks) == 0
  make(
    title(scale), breaks = listed(scale, scale$ticks), labels = listed(scale, scale$labels),
    minor_breaks = if (scale$kind == "category") NULL else if (is_log && has_minor) scales::minor_breaks_log(1) else waiver(),
    transform = if (is_log) "log10" else if (isTRUE(scale$limits[1] > scale$limits[2])) "reverse" else "identity",
    expand = if (is.null(scale$limits)) waiver() else expansion(), guide = guide_axis(angle = angle, minor.ticks = has_minor),
    sec.axis = if (is.null(second)) waiver() else dup_axis(name = title(second), breaks = second$ticks, labels = second$labels)
  )
}

theme_of <- function(plot) {
  dress <- plot$dress
  if (is.null(dress)) return(nth(THEMES, plot$theme)(base_family = "Nimbus Sans"))
  rule <- element_line(dress$ink, size_of(dress$rule_width))
  rules <- function(name, is_wanted = TRUE) {
    grid <- dress$grid
    if (!is_wanted || !isTRUE(grid$axes %in% c(name, "both"))) return(element_blank())
    element_line(grid$colour, size_of(grid$width), line_type(grid$dashes))
  }
  text <- element_text(face = if (dress$is_bold) "bold" else "plain", colour = dress$ink)
  theme_bw(1.2 * dress$font_size, dress$font, ink = dress$ink, paper = dress$paper) + theme(
    text = text, axis.text = text, panel.background = element_rect(dress$panel, NA), axis.ticks = rule,
    panel.border = if (dress$frame == "box") element_rect(NA, dress$ink, 2 * size_of(dress$rule_width)) else element_blank(),
    axis.line.x = if (dress$frame == "box") element_blank() else rule,
    axis.line.y = if (dress$frame %in% c("box", "floor")) element_blank() else rule,
    axis.ticks.length = unit(c("in" = -1, out = 1, none = 0)[[dress$ticks]] * dress$tick_length, "bigpts"),
    panel.grid = element_line(), panel.grid.major.x = rules("x"), panel.grid.major.y = rules("y"),
    panel.grid.minor.x = rules("x", isTRUE(dress$grid$has_minor)), panel.grid.minor.y = rules("y", isTRUE(dress$grid$has_minor)),
    legend.key = element_blank(), legend.key.width = unit(2 * dress$font_size, "bigpts")
  )
}

legend_of <- function(plot) {
  legend <- plot$legend
  names <- unlist(lapply(plot$series, `[[`, "name"))
  corner <- c(grepl("right", legend$place), grepl("top", legend$place))
  ink <- plot$dress$ink %||% "black"
  list(
    scale_alpha_manual(if (nzchar(legend$title)) legend$title, values = rep(NA_real_, length(names)), limits = names,
                       guide = guide_legend(ncol = legend$columns)),
    if (grepl("-", legend$place)) {
      theme(legend.position = "inside", legend.position.inside = 0.02 + 0.96 * corner, legend.justification = 1 * corner)
    } else {
      theme(legend.position = legend$place)
    },
    if (!is.null(legend$is_boxed)) theme(legend.background = element_rect(
      if (legend$is_opaque) plot$dress$panel %||% "white" else NA, if (legend$is_boxed) ink else NA
    ))
  )
}

named <- function(grob, part) gTree(children = gList(textGrob(paste0("@", part), gp = gpar(col = "black")), grob))

name_parts <- function(table, layer_count, report) {
  parts <- c(background = "paper", "guide-box" = "legend", strip = "annotation")
  for (index in seq_along(table$grobs)) {
    grob <- table$grobs[[index]]
    cell <- table$layout$name[index]
    if (startsWith(cell, "panel")) {
      # The grid, what a facet puts behind, the layers, what it puts in front, and the border.
      within <- c("grid", "grid", sprintf("layer %d", seq_len(layer_count) - 1), "axis", "axis")
      stopifnot(length(grob$children) == length(within))
      table$grobs[[index]] <- setChildren(grob, do.call(gList, c(unname(Map(named, grob$children, within)), list(report))))
    } else if (!inherits(grob, "zeroGrob")) {
      table$grobs[[index]] <- named(grob, c(parts[startsWith(cell, names(parts))], "axis")[[1]])
    }
  }
  table
}

draw <- function(plot) {
  count <- max(0, unlist(lapply(layers_of(plot), function(layer) Filter(is.numeric, layer[c("stroke", "fill")])))) + 1
  is_unthemed_single <- count == 1 && plot$theme == 0
  palette <- if (!is_unthemed_single) scales::hue_pal()(count) else if (isTRUE(layers_of(plot)[[1]]$form == "rectangles")) "grey35" else "black"
  layers <- unlist(lapply(plot$series, function(series) lapply(series$layers, layer_of, series$name, palette)))
  if (length(layers) == 0) layers <- list(geom_blank(aes(x, y), data.frame(x = plot$x$limits, y = plot$y$limits)))
  has_strip <- nzchar(plot$title) && is.null(plot$dress) && plot$theme %% 2 == 0
  built <- ggplot_build(ggplot() + list(
    layers, scale_of(scale_x_continuous, plot$x, plot$top, plot$dress), scale_of(scale_y_continuous, plot$y, plot$right, plot$dress),
    coord_cartesian(plot$x$limits, plot$y$limits), theme_of(plot), if (!is.null(plot$legend)) legend_of(plot),
    if (has_strip) facet_wrap(vars(!!plot$title)) else if (nzchar(plot$title)) ggtitle(plot$title)
  ))
  table <- ggplot_gtable(built)
  panel <- table$layout[startsWith(table$layout$name, "panel"), ]
  table$widths[panel$l] <- unit(plot$width, "bigpts")
  table$heights[panel$t] <- unit(plot$height, "bigpts")
  found <- new.env()
  report <- recordGrob(found$corners <- deviceLoc(unit(0:1, "npc"), unit(0:1, "npc"), TRUE), list(found = found))
  grid.draw(name_parts(table, length(layers), report))
  ranges <- built$layout$panel_params[[1]]
  limits <- function(name) ranges[[name]]$scale$get_transformation()$inverse(ranges[[paste0(name, ".range")]])
  list(box = box_of(found$corners$x, found$corners$y), limits = c(limits("x"), limits("y")))
}
