"""A module for each command, named after it. It defines `command`, or `group` if it has subcommands.

These modules are loaded for `relcli --help`, so they import the library inside their functions.
"""
