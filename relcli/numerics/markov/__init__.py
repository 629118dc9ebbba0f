"""Continuous-time Markov chains. Start from `Chain` (chain.py).

Nothing here subtracts one probability or rate from another, so a result of 1e-30 has as many digits as one of 0.5.
"""

from relcli._errors import LimitError


class ChainLimitError(LimitError):
    """A chain is too large and too stiff to solve. It may yet be simulated."""
