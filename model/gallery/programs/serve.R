# Answers each line of JSON on standard input, which describes a plot, with a line that holds its SVG and its coordinates.

# R's line widths are in 1/96 inch, and page units are points.
line_width <- function(points, otherwise = 1) if (is.null(points)) otherwise else points / 0.75

line_type <- function(dashes) {
  if (length(dashes) == 0) "solid" else paste(sprintf("%X", pmin(15L, pmax(1L, as.integer(round(dashes))))), collapse = "")
}

symbol_of <- function(layer) {
  plain <- c(circle = 1, square = 0, diamond = 5, triangle_up = 2, triangle_down = 6, plus = 3, cross = 4, eight_spokes = 8)
  filled <- c(circle = 21, square = 22, diamond = 23, triangle_up = 24, triangle_down = 25)
  (if (is.null(layer$fill)) plain else filled)[[layer$shape]]
}

colour_of <- function(colour, palette, opacity = 1) {
  if (is.null(colour)) return(NA)
  adjustcolor(if (is.character(colour)) colour else palette[colour %% length(palette) + 1], opacity)
}

nth <- function(choices, number) choices[[number %% length(choices) + 1]]

layers_of <- function(plot) unlist(lapply(plot$series, `[[`, "layers"), recursive = FALSE)

# The device places strokes from the top, and R from the bottom.
box_of <- function(x, y) 72 * c(x[1], dev.size()[2] - y[2], x[2], dev.size()[2] - y[1])

base <- new.env()
sys.source("base.R", base)
ggplot <- new.env()
sys.source("ggplot.R", ggplot)

answer <- function(request) {
  plot <- request$plot
  size <- (round(c(plot$width, plot$height)) + 2 * request$margin) / 72
  file <- tempfile()
  svglite::svglite(file, size[1], size[2], bg = plot$dress$paper %||% "white", pointsize = plot$dress$font_size %||% 12)
  place <- tryCatch(
    if (request$system == "base") base$draw(plot, request$margin) else ggplot$draw(plot),
    finally = dev.off()
  )
  on.exit(unlink(file))
  c(place, svg = paste(readLines(file, encoding = "UTF-8"), collapse = "\n"))
}

invisible(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
input <- file("stdin", "r")
while (length(line <- readLines(input, 1)) > 0) {
  request <- jsonlite::fromJSON(line, simplifyDataFrame = FALSE, simplifyMatrix = FALSE)
  # What R would warn of, such as a point that it left out, is found by the survey of its drawing.
  result <- tryCatch(suppressWarnings(answer(request)), error = function(error) list(error = conditionMessage(error)))
  cat(jsonlite::toJSON(result, auto_unbox = TRUE, digits = NA), "\n", sep = "")
  flush(stdout())
}
