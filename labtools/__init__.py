"""The tasks behind lab.py. layout, environment and bundle need only the standard library."""
