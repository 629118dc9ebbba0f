"""The class and size of a microcircuit, which both methods need, and the rule for sizes past the handbook's."""

from __future__ import annotations

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import OUR_DEFAULT
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import peek_styles, read_style, types_of
from relcli.handbooks.tables import Rows, bands_for, rows_for
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

LOGIC_FAMILIES = "217f/logic_families"
# The finest process in the tables of section 5.3, whose die factor grows as the inverse square of the size.
FINEST_FEATURE_UM = 0.8
MOST_GATES = 60_000

_SIZE_OF_TYPE = {
    **dict.fromkeys(("logic", "fpga", "pla", "vhsic"), "gates"),
    **dict.fromkeys(("linear", "gaas_mmic", "gaas_digital"), "transistors"),
    **dict.fromkeys(("microprocessor", "memory"), "bits"),
}
_TRANSISTORS_PER_GATE = {"mos": 4.0, "bicmos": 3.0, "bipolar": 3.0, "nmos": 3.0, "pmos": 3.0}


def array_classes(parts: Inputs, kinds: Labels) -> tuple[Labels, Labels]:
    """For section 5.1: each line's class in the C1 table, and its technology (blank for a linear part)."""
    digital = ~kinds.isin("ic/linear")
    of_family = rows_for(data_table(LOGIC_FAMILIES), peek_styles(parts, LOGIC_FAMILIES)).text("technology")
    technology = Assuming(parts, "ic", of_family).label("technology", digital).replace(~digital, "")
    parts.label("style", where=digital & of_family.given)
    bipolar = technology.isin("bipolar")
    text = "its technology, which gives c1, is not that of its logic family"
    parts.note(digital & of_family.given & (bipolar != of_family.isin("bipolar")), NoteKind.REMARK, text)
    text = "section 5.1 has no c1 for BiCMOS: the higher one, that of MOS, is used"
    parts.note(technology.isin("bicmos"), NoteKind.BEYOND_HANDBOOK, text)
    text = f"section 5.3 ends at a feature size of {FINEST_FEATURE_UM} µm: rated as a gate array of section 5.1"
    parts.note(digital & (parts.peek_number("feature_size_um") < FINEST_FEATURE_UM), NoteKind.BEYOND_HANDBOOK, text)
    groups = types_of(kinds).map(lambda name: "logic" if name in ("fpga", "vhsic") else name)
    classes = groups.map("mos_{}".format).replace(bipolar, groups.map("bipolar_{}".format))
    return classes.replace(~digital, "linear"), technology


def memory_classes(parts: Inputs, kinds: Labels) -> tuple[Labels, Rows]:
    """For section 5.2: each line's class in the C1 table, and the row of its style."""
    bipolar = Assuming(parts, "ic").label("technology").isin("bipolar")
    cases = Labels.select([(bipolar, "bipolar_memory")], "memory")
    style = read_style(parts, "217f/memory_styles", "ic", types_of(kinds), cases)
    parts.note(style.text("stand_in").given, NoteKind.BEYOND_HANDBOOK, style.text("stand_in"))
    classes = style.text("mos").replace(bipolar, style.text("bipolar"))
    parts.refuse(style.found & ~classes.given, "the handbook has no bipolar memory of this style: check its technology")
    return classes, style


def size_band(parts: Inputs, table: str, kinds: Labels, classes: Labels) -> tuple[Rows, Numbers]:
    """Each line's row by its size, and that size. Both are held at the table's last band."""
    names = types_of(kinds).map(_SIZE_OF_TYPE)
    size = np.full(len(parts), np.nan)
    for name in names.compact().names:
        lines = names.isin(name)
        size = np.where(lines, _size(parts, name, kinds, lines), size)
    rows, beyond = parts.band(table, classes, size, classes.given)
    texts = names.map(lambda name: f"it has more {name} than the handbook covers: rated as the largest part there")
    parts.note(beyond, NoteKind.BEYOND_HANDBOOK, texts)
    return rows, np.minimum(size, rows.up_to)


def _size(parts: Inputs, name: str, kinds: Labels, where: Mask) -> Numbers:
    default, basis = Assuming(parts, "ic", types_of(kinds)).default_number(name)
    counted = where & ~parts.has(name) & parts.has("transistors") & (name == "gates")
    if (unknown := where & ~parts.has(name) & ~counted).any():
        by_pins, _ = bands_for(data_table("217f/ic_size_by_pins"), kinds, parts.peek_number("pins"))
        parts.number("pins", where=unknown & by_pins.found)
        default = np.where(by_pins.found, by_pins.size, default)
        basis = basis.replace(by_pins.found, f"{OUR_DEFAULT}: the size that Appendix A pairs with its pins")
    size = parts.number(name, default, where & ~counted, basis)
    if not counted.any():
        return size
    styles = peek_styles(parts, LOGIC_FAMILIES)
    of_family = rows_for(data_table(LOGIC_FAMILIES), styles).text("technology")
    process = parts.peek_label("technology").replace(~parts.has("technology"), of_family)
    process = process.replace(~process.given, "mos").replace(styles.isin("nmos", "pmos"), styles)
    gates = parts.number("transistors", where=counted) / process.numbers(_TRANSISTORS_PER_GATE)
    parts.derive("gates", gates, "transistors / 4 for CMOS, else / 3", counted)
    return np.where(counted, gates, size)
