"use strict";

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

function sortKey(cell) {
  if (!("v" in cell.dataset)) return cell.textContent || null;
  return cell.dataset.v === "" ? null : Number(cell.dataset.v);
}

// Numbers start with the largest, text with A. Blanks come last either way.
function sortBy(header) {
  const table = header.closest("table");
  const current = header.getAttribute("aria-sort");
  const descending = current ? current === "ascending" : header.classList.contains("n");
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", descending ? "descending" : "ascending");
  const body = table.tBodies[0];
  const entries = Array.from(body.rows, (row) => ({ row, key: sortKey(row.cells[header.cellIndex]) }));
  entries.sort((a, b) => {
    if (a.key === null || b.key === null) return (a.key === null) - (b.key === null);
    const order = typeof a.key === "number" ? (a.key > b.key) - (a.key < b.key) : collator.compare(a.key, b.key);
    return descending ? -order : order;
  });
  body.replaceChildren();
  for (const { row } of entries) body.append(row);
}

for (const header of document.querySelectorAll("table.sortable th")) {
  const button = document.createElement("button");
  button.append(...header.childNodes);
  header.append(button);
  header.addEventListener("click", () => sortBy(header));
}
