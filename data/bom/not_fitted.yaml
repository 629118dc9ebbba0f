# title: Ways of writing that a part is not fitted
# source: relcli's own list, from the output of ECAD tools and from BOMs in several languages
# status: ours
#
# Case does not matter, and a space stands for any of space, hyphen, underscore and point, or for nothing.

# These mean "not fitted" wherever they stand in a value, a description or a remark.
phrases: [dnp, dnf, dni, dnm, d.n.p, no pop, no stuff, no load, no fit, no mount, no place, no install, no populate,
  not fit, not fitted, not populated, not mounted, not installed, not placed, not stuffed, not loaded, not assembled,
  not mount, non populated, unpopulated, depopulated, depop, unfitted, unstuffed, unplaced,
  do not populate, do not place, do not fit, do not install, do not mount, do not stuff, do not load, do not assemble,
  don't populate, don't place, don't fit, don't install, don't mount, dont populate, dont place, dont fit, dont mount,
  do not solder, do not assy, not soldered, not pop, no assembly, no asm, no assy, unmounted, uninstalled,
  non équipée, non câblée, non montées, non équipés, non câblés, ohne bestückung, nicht best,
  不焊接, 不上料, 空焊, 実装なし, 実装無し, 실장 안함, 미삽입,
  leave unpopulated, excluded from bom, nicht bestückt, nicht bestücken, unbestückt, nicht bestueckt,
  non monté, non montée, non montés, non monte, non câblé, non cable, non équipé, non implanté, ne pas monter,
  ne pas câbler, no montar, no montado, non montare, не устанавливать,
  不贴, 不貼, 不焊, 不装, 不安装, 不上件, 空贴, 未贴, 未実装, 非実装, 不実装, 実装しない, 実装不要, 未搭載, 미실장, 미삽, 비실장, 미장착]
# These are also terms of the trade ("no-load current"), so in a description they count only in brackets or at its end.
also_technical: [no load, no fit, not fit, not loaded, no assembly, unmounted]

# These have other meanings too (nF, normally closed, non-polar). They count as a whole value or remark,
# in brackets, before a list of designators, or joined to a passive's value as in 10k/NC.
abbreviations: [nc, nf, np, nm, ni, nu, nl, nb, n.c, n.f, n.p, n.m, n.b, n/c, n/f, n/p, n/m, n.i, dna, dnl, dns,
  not used, unused, do not use, do not include, omit, omitted, exclude, excluded, no part, open, leave open,
  leave empty, entfällt, 未使用]
# These count only before the value that the part would have, as in NA(10k) or NA/R0603.
before_value: [na]

# A remark with one of these leaves it open whether the part is fitted.
conditions: [if, when, unless, except, optional, optionally, may, can, either, or, only, for, wenn, falls, si, sauf]
# So does one of these next to a phrase, in a remark or a description: "was DNP", "do not mount upside down".
doubts_before: [not, no longer, was, were, previously, formerly, originally, replaces, replace, remove, removed,
  instead of]
doubts_after: [near, next to, close to, "on", onto, over, under, above, below, upside, flush, flat, backwards,
  with, without, until, before, after, during, by, in rev, pin, pins, removed, anymore]
# These don't: "not fitted on this board".
no_doubts_after: [on this, on the board, on the pcb, on board, on pcb, by default]

# In a column of its own, such as "Fitted" or "DNP".
"yes": ["yes", "y", "true", "1", "1.0", x, "*", ✓, ✔, ○, 〇, ●, ja, j, oui, o, wahr, vrai, 是, 有, 예]
"no": ["no", "n", "false", "0", "0.0", ×, ✗, nein, non, falsch, faux, 否, 아니오]
fitted: [fitted, fit, populate, populated, pop, place, placed, mount, mounted, install, installed, stuff, load, bestückt,
  monté, 実装, 실장, 贴]
