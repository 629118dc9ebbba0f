"""What has a state beyond up and down: Markov models, Petri nets, standby groups and repair crews."""
