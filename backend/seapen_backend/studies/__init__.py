"""Drives the engine's studies a stage at a time, with no database and no process that waits between stages.

A study is a pure function that asks for simulations. It is run again from its start whenever its cases have ended, and
given the results so far, until it asks for nothing new.
"""
