"""Mathematics that knows nothing of parts or files: life distributions, Markov chains and quadrature."""
