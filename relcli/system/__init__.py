"""From the rates of blocks to the figures of a system: diagrams, fault trees, Markov models and simulation."""
