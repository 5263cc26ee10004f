"""The reader: a network that reads one line of text."""
