"use strict";

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
// For each row of a parts table that is open, the row that shows its derivation.
const opened = new Map();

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
  const rows = Array.from(body.rows).filter((row) => !row.classList.contains("opened"));
  const entries = rows.map((row) => ({ row, key: sortKey(row.cells[header.cellIndex]) }));
  entries.sort((a, b) => {
    if (a.key === null || b.key === null) return (a.key === null) - (b.key === null);
    const order = typeof a.key === "number" ? (a.key > b.key) - (a.key < b.key) : collator.compare(a.key, b.key);
    return descending ? -order : order;
  });
  body.replaceChildren();
  for (const { row } of entries) body.append(row, ...(opened.has(row) ? [opened.get(row)] : []));
}

function toggleDerivation(row) {
  const derivation = document.getElementById(row.dataset.derivation);
  const opening = !opened.has(row);
  row.setAttribute("aria-expanded", opening);
  derivation.classList.toggle("wanted", opening);
  if (!opening) {
    opened.get(row).remove();
    opened.delete(row);
    return;
  }
  const below = document.createElement("tr");
  below.className = "opened";
  const cell = below.insertCell();
  cell.colSpan = row.cells.length;
  cell.appendChild(derivation.cloneNode(true)).removeAttribute("id");
  row.after(below);
  opened.set(row, below);
}

// The table shortens long lists of designators; the head of a derivation has them all.
function searchText(row) {
  const head = document.getElementById(row.dataset.derivation)?.querySelector(".step");
  return [...row.cells, ...(head?.querySelectorAll("dd") ?? [])].map((cell) => cell.textContent).join(" ").toLowerCase();
}

function setUpParts(section) {
  const rows = Array.from(section.querySelector("table").tBodies[0].rows);
  for (const row of rows.filter((row) => row.dataset.derivation)) {
    row.addEventListener("click", () => toggleDerivation(row));
    row.addEventListener("keydown", (event) => event.key === "Enter" && toggleDerivation(row));
  }
  let texts;
  section.querySelector("input[type=search]").addEventListener("input", (event) => {
    const words = event.target.value.toLowerCase().split(/\s+/);
    texts ??= rows.map(searchText);
    rows.forEach((row, place) => {
      row.hidden = !words.every((word) => texts[place].includes(word));
      if (opened.has(row)) opened.get(row).hidden = row.hidden;
    });
    const shown = rows.filter((row) => !row.hidden).length;
    const notice = section.querySelector(".filtered");
    notice.hidden = shown === rows.length;
    notice.textContent = `The filter shows ${shown} of ${rows.length} lines.`;
  });
  section.querySelector("input[type=checkbox]")?.addEventListener("change", (event) => {
    section.classList.toggle("print-all", event.target.checked);
  });
  section.querySelector(".tools").hidden = false;
}

for (const header of document.querySelectorAll("table.sortable > thead th")) {
  const button = document.createElement("button");
  button.append(...header.childNodes);
  header.append(button);
  header.addEventListener("click", () => sortBy(header));
}
document.querySelectorAll(".parts").forEach(setUpParts);
