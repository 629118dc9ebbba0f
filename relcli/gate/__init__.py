"""The gate for CI: it holds a BOM or a system model against its targets."""
