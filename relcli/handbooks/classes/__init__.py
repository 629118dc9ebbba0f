"""Tables with a row for each class of part: shipped ones, and those that users fill in."""
