"""Profile keys of the methods other than 217F."""

from __future__ import annotations

from relcli.files.validation import Section


class MethodKeys(Section):
    pass
