"""Profile keys of the analyses that follow a prediction."""

from __future__ import annotations

from relcli.files.validation import Section


class SafetyKeys(Section):
    pass
