"""Runs a learner's program, and records what it reads and writes. docs/program.md has the messages."""
