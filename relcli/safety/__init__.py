"""The analyses that follow a prediction: fault detection, FMECA, derating, spares and allocation."""
