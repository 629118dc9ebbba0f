"""One BOM under several methods, side by side."""

from relcli.prediction.compare.comparison import Comparison, compare

__all__ = ["Comparison", "compare"]
