"""The part stress method: which section rates which line."""

from __future__ import annotations

from collections.abc import Iterable

from relcli.handbooks.model import Method, Model
from relcli.parts.labels import Mask
from relcli.parts.table import PartsTable


class PartStress(Method):
    name = "217f"
    title = "MIL-HDBK-217F Notice 2, part stress"

    def models(self, table: PartsTable) -> Iterable[tuple[Mask, Model]]:
        return ()
