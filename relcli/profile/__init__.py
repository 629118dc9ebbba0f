"""The YAML profile and the parts library, validated."""
