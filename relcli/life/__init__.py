"""Life data, accelerated tests, test plans and stress against strength."""
