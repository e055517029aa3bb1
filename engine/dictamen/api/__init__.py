"""The public functions. Each takes a project as a path or a dict, and a code as an id or a folder.

All of them raise `InputError`, with every problem found, where an input cannot be used.
"""
