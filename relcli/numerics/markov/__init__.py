"""Continuous-time Markov chains. Start from `Chain` (chain.py).

Nothing here subtracts one probability or rate from another, so a result of 1e-30 has as many digits as one of 0.5.
"""
