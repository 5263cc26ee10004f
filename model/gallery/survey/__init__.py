"""Works out a chart's truth from its page, and checks it against what the page holds."""
