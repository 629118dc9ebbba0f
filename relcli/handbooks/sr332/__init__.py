"""The Telcordia SR-332 and Bellcore TR-332 procedure, from openly published accounts of it."""
