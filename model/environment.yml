# For drawing the gallery and for training: see docs/gallery.md and docs/training.md.
name: plotsnap
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12.15
  - numpy=2.5.4
  # Training
  - pytorch-cpu=2.10.0
  - onnx=1.21.0
  - pycairo=1.29.2
  - py-opencv=4.13.0=headless*
  # The plotting programs
  - matplotlib-base=3.11.2
  - r-base=4.5.3
  - r-ggplot2=4.0.3
  - r-jsonlite=2.0.0
  - r-svglite=2.2.2
  - gnuplot=6.0.5
  - vl-convert-python=1.9.0
  # Reading and painting their SVG
  - fonttools=4.67.0
  - librsvg=2.62.4
  - cairo=1.18.6
  - pygobject=3.58.1
