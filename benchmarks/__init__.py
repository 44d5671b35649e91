"""Measurements beside other solvers. Run them with `python3 lab.py --benchmark`."""
