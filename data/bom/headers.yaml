# title: The headers that exporters give to the columns of a BOM
# source: relcli's own list, from the output of ECAD tools, distributors and ERP systems
# status: ours
#
# Headers are compared without case, accents, spaces, punctuation or remarks in brackets, and "#" reads as "no".
# Within a role, the order is the order of preference:
#   names      the header means this
#   patterns   regular expressions, for headers that no list names
#   fallbacks  the header may mean this, if no other column does and the cells agree
roles:
  ref:
    names: [ref, designator, designators, designater, refdes, ref designator, ref designators, reference designator,
      reference designators, reference, references, refs, part reference, part references, ref name, ref no,
      schematic reference, top designator, bottom designator, bauteilreferenz, referenz, referenzen, bezeichner,
      bmk, einbauplatz, bestückungsposition, repère, repères, repère topo, repère topologique, désignateur,
      désignateurs, referencia, designador, riferimento, позиционное обозначение, поз обозначение,
      位号, 位號, 元件位号, 器件位号, 元件标号, 标号, 参考位号, 位置号, 插件位置, 贴片位置, 零件位置,
      部品番号, 参照番号, 回路記号, 回路番号, 代号, 部品記号, リファレンス, 記号, 配置記号,
      참조번호, 참조, 회로기호, 회로번호, 부품위치, 위치번호, 레퍼런스, 지시자]
    patterns: ["^(?!dn[pfi]|not|donot).*designator", refdes, "^ref(erence)?s?(list|id|ids|top|bottom)$", 位号, 位號]
    fallbacks: [parts, part, part id, part ids, location, locations, loc, position, positions, pos, index, id, name,
      names, component, components, symbol, label, item, identifier, customer reference, customer no, customer part no,
      bauteil, bauteile, bezeichnung, composant, composants, обозначение, 位置, 编号, 序号, 番号, 部品, 위치, 부품번호, 기호]
  quantity:
    names: [quantity per pcb, quantity per board, qty per board, qty per pcb, qty board, qty pcb, qty per unit,
      quantity per unit, qty per, quantity per, qty per assembly, quantity per assembly, bom qty, bom quantity,
      quantity, qty, qnty, qnt, quant, qtty, quantities, count, part count, pcs, qpa, menge, anzahl, anz, stück, stk,
      stückzahl, quantité, quantités, qté, cantidad, quantità, qtd, aantal, antal, ilość, количество, кол, кол во,
      数量, 數量, 用量, 单板用量, 单机用量, 单位用量, 个数, 個数, 員数, 使用数, 必要数, 수량, 소요량, 소요수량, 개수, 갯수]
    patterns: ["qty|qnty|quantit|menge$|anzahl|数量|數量|用量|수량"]
    fallbacks: [amount, usage, used, number, num, nb, nbr, nombre, n, q, "no", total, needed, required, units, pieces, ea, 数]
  level:
    names: [level, lvl, lev, bom level, indent, indent level, indenture, indenture level, explosion level, depth, ebene,
      stufe, baustufe, niveau, 层级, 层次, 阶层, 階層, レベル, 레벨]
    fallbacks: [item, item no, item number, "no", pos, position, line, line no, find no, find number, index, id, s no,
      sl no, sr no, nr, lfd nr, 序号, 项次, 項番, 番号, 번호, 순번]
  dnp:
    names: [dnp, dnf, dni, dnm, dnl, dns, nc, nopop, no pop, no load, no stuff, no fit, no mount, not fitted,
      not populated, not mounted, not installed, unpopulated, do not populate, do not place, do not fit,
      do not install, do not mount, do not stuff, do not load, exclude from bom, excluded from bom, nicht bestückt,
      nicht bestücken, non monté, non câblé, 不贴, 不贴装, 未実装, 非実装, 미실장, 미삽, omit, bom ignore, not assembled,
      not placed, do not assemble]
    patterns: ["^(dn[pfi]|notfitted|donot(populate|place|fit))(status|flag|parts?|refs?|references?|designators?|list)$"]
    fallbacks: [nf, nm, np, ni, not used, unused, exclude, excluded, ignore]
  fitted:
    names: [fitted, populate, populated, pop, population, place, placed, mount, mounted, install, installed, stuff,
      stuffed, load, loaded, assemble, assembled, fit, bestückt, bestücken, bestückung, monté, câblé, 是否贴片,
      是否焊接, 是否贴装, 贴装, 実装, 実装有無, 실장, 실장여부, do populate, is fitted, is populated, fitted status,
      fit status, population status, in bom, include in bom]
    fallbacks: [assembly, assy, assembly option, placement, used, include, included]
  supplier_pn:
    names: [supplier pn, supplier part, supplier part number, supplier part no, supplier and ref, supplier ref, spn, sku,
      vendor part number, vendor part no, vendor pn, vpn, distributor part number, distributor pn, dpn, order number,
      order no, order code, ordering code, catalog no, bestellnummer, bestellnr, best nr, code commande,
      référence fournisseur, réf fournisseur, 供应商编号, 商品编号, 立创编号, 通販コード, 注文コード]
    patterns: ["digikey|mouser|farnell|lcsc|jlc|newark|element14|reichelt|^(dk|rs|tme|arrow)(components|part|pn|no|stock|$)",
      "^(supplier|vendor|distributor|distrib|dist)\\d?(part|pn|no|sku|ref|order|code)"]
  mpn:
    names: [mpn, manufacturer part number, manufacturer part no, manufacturer part, manufacturer pn, mfr part number,
      mfr part no, mfr pn, mfr no, mfg part number, mfg part no, mfg pn, mfg no, manf no, mfn, mfpn, mp,
      herstellerteilenummer, herstellernummer, hersteller nr, herstellerartikelnummer, herstellerbezeichnung,
      référence fabricant, réf fabricant, référence constructeur, 制造商编号, 制造商型号, 厂家型号, 厂商型号, 厂商料号,
      メーカー型番, メーカ型番, メーカー品番, 型番, 제조사 부품번호, 제조사 품번]
    patterns: ["^mpn", "^(manu[a-z]*?|man|mf[a-z]{0,2}?|maker)s?\\d?(part|pn|no|num|ref|code|order|item)"]
    fallbacks: [part number, part no, material no, material number, part num, pn, part code, model, model no, model number, article number,
      item number, teilenummer, artikelnummer, artikel nr, art nr, sachnummer, materialnummer, référence, references, réf, 型号, 型號,
      规格型号, 元件型号, 料号, 物料编码, 品番, 型名, 型式, 部品番号, 품번, 부품번호, 모델명, 형명]
  manufacturer:
    names: [manufacturer, manufacturer name, manufacturers, manufacture, mfr, mfg, mfgr, manf, manuf, mf, mfr name,
      mfg name, maker, make, brand, hersteller, fabricant, constructeur, fabricante, производитель, 制造商, 厂家,
      厂商, 品牌, 生产厂家, メーカー, メーカ, メーカー名, 제조사, 제조업체, 메이커]
    patterns: ["^(manufacturer|mfr|mfg)(name)?\\d$"]
  package:
    names: [package, footprint, footprints, pcb footprint, footprint name, package name, case package, package case,
      case, case code, package type, pkg, pattern, pcb decal, decal, land pattern, supplier device package, gehäuse,
      bauform, boîtier, empreinte, encapsulado, корпус, 封装, 封裝, 封装规格, パッケージ, フットプリント, 패키지, 풋프린트]
    patterns: ["footprint|^package|封装"]
    fallbacks: [size, case size, 外形, サイズ, 크기]
  value:
    names: [value, values, wert typ, val, part value, component value, wert, valeur, valor, valore, номинал, значение, 值, 参数,
      参数值, 数值, 标称值, 値, 定数, 값, 용량]
    patterns: ["^value"]
    fallbacks: [comment, designation, name, part, part type, 规格, 規格, 规格型号, 型号规格, 规格参数, 型号, 型號, 注释, 仕様, 규격, 사양]
  description:
    names: [description, part description, component description, item description, product description, desc,
      descr, descriptions, detailed description, short description, material description, object description,
      beschreibung, benennung, kurztext, objektkurztext, materialkurztext, libellé, descripción, descrizione, описание, наименование, 描述, 物料描述,
      规格描述, 说明, 品名, 物料名称, 元件名称, 器件名称, 商品名称, 名称, 名稱, 部品名, 部品名称, 商品名, 説明, 품명,
      부품명, 품목명, 설명]
    patterns: ["descri|beschreib|描述"]
    fallbacks: [désignation, bezeichnung, part name, item name, component name, product name, name, title, component,
      components, item, part, product, material, article, artikel, bauteil, bauteilname, composant, 部品, 元件, 부품, 품목]
  symbol:
    names: [symbol, device, libref, lib ref, library reference, library ref, libpart, lib part, cmp name, lib id,
      design item id, source package, symbol name]
    fallbacks: [part, part name, component, name]
  notes:
    names: [notes, note, remarks, remark, comment, comments, assembly info, assembly note, assembly notes, info,
      bemerkung, bemerkungen, kommentar, anmerkung, hinweis, remarque, remarques, commentaire, commentaires,
      observations, примечание, 备注, 備註, 注释, 備考, コメント, 비고]
    patterns: ["info$|notes?\\d?$|remark|comment"]
  hints:
    names: [hints, tolerance, tol, spec, specs, specification, specifications, characteristics, parameters, rating,
      ratings, details, color, colour, material, tempco, kind, class, family, group, part type, component type,
      part category, subcategory, part name, name, designation, bezeichnung, part, component, item, toleranz, typ,
      kategorie, catégorie, 精度, 类型, 元件类型, 类别, 分类, 规格, 規格, 型号, 種類, 種別, 分類, 仕様, 定格, 종류, 분류, 규격, 사양]
  unit:
    fallbacks: [assembly, subassembly, assembly name, board, board name, baugruppe, sous ensemble, 组件, ユニット, 조립체]

# Columns that say nothing about the part. A header that a list above names is never among them.
unused: "price|cost|preis|prix|subtotal|stock(?!no|code|num)|availab|backorder|minimum|^min|moq|leadtime|url|link|datasheet\
  |rohs|lifecycle|packaging|currency|rotation|单价|金额|价格|库存|链接|単価|金額|価格|단가|금액"

# Other names for the canonical columns that are not listed above.
inputs:
  temp: [temperature, ambient, ambient temp, ambient temperature, local temperature]
  temp_rise: [temperature rise]
  tj: [junction temperature, junction temp]
  stress: [stress ratio]
  voltage: [volt, volts, spannung, tension, 电压, 電圧, 전압]
  power: [wattage, watt, watts, leistung, puissance, 功率, 電力, 전력]
  rated_voltage: [voltage rating, voltage rated, max voltage, nennspannung, 耐压, 额定电压, 耐圧, 定格電圧, 정격전압, 내압]
  rated_power: [power rating, power rated, max power, nennleistung, 额定功率, 定格電力, 정격전력]
  rated_current: [current rating, current rated, max current, nennstrom, 额定电流, 定格電流, 정격전류]
  pins: [pin count, number of pins, no of pins]
  environment: [env]
  quality: [quality level]
  fit: [fits, fit rate, failure rate fit]
  fpmh: [failure rate fpmh]
applied:
  voltage: [applied voltage, voltage applied, actual voltage]
  power: [applied power, power applied, actual power, dissipated power]
  current: [applied current, current applied, actual current]

units_of_measure: [pcs, pc, piece, pieces, pièce, ea, each, unit, units, set, sets, lot, nos, "no", pair, pack, reel, m, mm, cm,
  ft, in, g, kg, l, ml, st, stk, stück, pce, u, шт, 个, 個, 只, 片, 件, 颗, 套, 本, 枚, 개]
totals: [total, totals, subtotal, grand total, sum, summe, gesamt, gesamtsumme, zwischensumme, sous total, somme, итого,
  合计, 总计, 小计, 合計, 総計, 小計, 总数, 합계, 총계, 소계, 총합]
blanks: ["-", "--", "---", "–", "—", "~", "/", "?", n/a, N/A, n.a., none, None, NONE, 无, 無, なし, 없음]
