"""A fault tree from its file or files."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from relcli._errors import InputError, Problem
from relcli.files.source import PathLike, Source, read_source
from relcli.system.fault_tree.open_psa.elements import looks_like_xml
from relcli.system.fault_tree.open_psa.importing import open_psa_tree
from relcli.system.fault_tree.tree import FaultTree

if TYPE_CHECKING:
    from relcli.system.blocks.resolving import Resolver

MAX_TREE_BYTES = 32 * 2**20


def read_tree(files: PathLike | Sequence[PathLike], resolver: Resolver | None = None, means: bool = False) -> FaultTree:
    """One YAML file, or the Open-PSA files of one model; their content tells which.

    `resolver` rates the BOMs that YAML events name. With `means`, an Open-PSA random deviate stands for its mean.
    """
    paths = [files] if isinstance(files, str | os.PathLike) else list(files)
    if not paths:
        raise InputError(Problem("no fault tree is given", "Name a YAML or Open-PSA XML file."))
    sources = [read_source(path, MAX_TREE_BYTES) for path in paths]
    others = [source for source in sources if not looks_like_xml(source)]
    if not others:
        return open_psa_tree(sources, means)
    if len(sources) > 1:
        message = "this is not XML, and only an Open-PSA model may span several files"
        raise InputError(Problem(message, "Name one YAML file.", file=others[0].name))
    return _yaml_tree(sources[0], resolver)


def _yaml_tree(source: Source, resolver: Resolver | None) -> FaultTree:
    from relcli.files.yaml_file import parse_yaml
    from relcli.system.blocks.resolving import Resolver
    from relcli.system.fault_tree.yaml_format import yaml_tree

    return yaml_tree(parse_yaml(source), resolver or Resolver())
