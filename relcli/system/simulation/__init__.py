"""Monte Carlo simulation, for what has no exact answer."""
