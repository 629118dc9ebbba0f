"""The component models of 217Plus, from an openly published account of them."""
