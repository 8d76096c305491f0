"""The checker of the coding tasks. docs/coding.md has a table of its files.

Modules that `bundle.py` joins into check.py need only Python 3.9, and import one another as
`from .name import ...`.
"""
