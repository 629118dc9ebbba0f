"""Laboratory tests and field data laid over a prediction."""

from relcli.prediction.updates.system import Update, Updates, updates_of

__all__ = ["Update", "Updates", "updates_of"]
