"""What a line's text says of its part: clues from rules, weighed into a category, a type and figures."""
