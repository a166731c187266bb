"""Comparing, merging and changing the texts of designs by key, with their comments kept."""
