"""A module for each command, which lays its result out as a Document."""
