title: Resistors, capacitors, inductors, transformers, crystals and filters
source: >-
  General knowledge of makers' ranges, of distributors' wording and of the KiCad, Eagle, Altium and EasyEDA libraries,
  written by a language model, and developed on public BOMs and on the part names, descriptions and footprints of
  KiCad 6's libraries and demos. The families were not checked one by one against datasheets.
status: ours
rules:
  - part: resistor
    strong_words: >-
      resistor, res smd, chip res, widerstand, chipwiderstand, vorwiderstand, resistance cms, 电阻, 電阻, 抵抗, 저항,
      резистор, zero ohm
    words: res, resist, resistance, rsense
    weak_words: shunt, pull up, pull down
    numbers: >-
      CPL-RES CF(12|14|18)JT CFR-## CFM(12|14|18) RNF(12|14|18) RNMF## MFR-## MFR(3|4|5) MRS(16|25)* SFR(16|25)*
      PWR(163|220|221|263|4412)* LTO###* MP9(15|16|25|30) ER(G|X|D)-* LR(1206|2010|2512)* BV(S|R|E|T)-* OAR(S|)#*
    packages: >-
      R$ R-(0|1|2)### R(0|1|2)### R-EU R-US R-SMALL R-AXIAL R-MELF RES#* RES-#* RESC#* RESAD#* RESMELF RES-SMD RES$
      020(4|7)/ 0207 0309/ 0411/ 0414/ R-SHUNT SM-R#* SM-RES* R-(0|1|2)###*
    weak_packages: AXIAL-0.#*
    designators: R RS RSH RSENSE
  - part: resistor/film
    words: metal film, carbon film, metal oxide film, metallschicht, kohleschicht, dickschicht, 金属膜, 碳膜, 炭素皮膜, 金属皮膜
    weak_words: thick film, thin film, 厚膜, 薄膜电阻
    qualifiers: film, melf, couche, 후막, 박막, metal foil, metal strip, metal element, metal plate
    numbers: >-
      CF(12|14|18)JT CFR-## CFM(12|14|18) RNF(12|14|18) RNMF## MFR-## MRS(16|25)* SFR(16|25)* MMA0204* MMB0207*
      MMU0102* CMF(50|55|60|65|70)* PR0(1|2|3)000* MCR(004|006|01|03|10|18|25|50|100)@ ESR(01|03|10|18|25)@ KTR##@
      ERA-#@ ERA#AE ERJ-* RK73* RN73* SR73* RG(1005|1608|2012|3216) RR(0510|0816|1220) TNPW#### MCT0603 MCS0402
      MCU0805 CR(0201|0402|0603|0805|1206|2010|2512) CRG####@ CRGCQ#### RNCP#### RNCF#### WR(02|04|06|08|12)X RTT0#
      WSL#### WSL(P|F|T)#### WSK#### CSR(N|T|)#### CRA2512 CRM#### LVK##
      (RL|PE|PT|PA|PF)(0402|0603|0805|1206|2010|2512)@ CSS2H RP73* CPF####@ PMR##@ LRMA@* HOLR#### HOJLR####
      FRC####@ RS-0(2|3|5|6)K
  - part: resistor/composition
    words: carbon composition, carbon comp, kohlemasse
    numbers: RC(05|07|20|32|42)GF*
  - part: resistor/wirewound
    words: drahtwiderstand, cement resistor, 水泥电阻, 绕线电阻, 巻線抵抗, セメント抵抗, 시멘트 저항, 권선 저항
    qualifiers: wire wound, cement, bobinee, aluminum housed
    numbers: AC0(1|3|5|7)000* SQP###* KNP###* HSA## THS##
  - part: resistor/network
    strong_words: >-
      resistor array, resistor network, res array, res network, resistor pack, widerstandsnetzwerk, reseau de
      resistances, 排阻, 网络电阻, 集合抵抗, 抵抗アレイ, 抵抗ネットワーク, 어레이 저항, res thick film net, res thick film array
    words: r array, r pack, r network, r matrix, res pack, rnet
    qualifiers: array, network
    numbers: >-
      EXB-* EXB##V YC(102|122|124|158|162|164|248|324|358) TC(124|164) CAY(10|16|17) CAT(10|16|25)-
      74(1|2|3|4|5|6)(C|X)###* 46(04|05|06|08|09|10)X 41(14|16)R 48(14|16)P CRA0(4|6)(S|P|E) MNR(02|04|12|14) 4D0(2|3)W
      RAVF### ACAS0#* MDP1(4|6)0#* SOMC1#* CSC##@0#* 46(07|11|12|13)X
    packages: RESCAX#* RESCAV#* RESCAF#*
    designators: RN RA RP RM RNET
  - part: resistor/variable
    strong_words: >-
      potentiometer, trimpot, trim pot, trimmer resistor, variable resistor, rheostat, poti, potentiometre, 电位器, 可调电阻,
      可変抵抗, 半固定, 가변 저항, r pot, r trim, einstellregler, einstellwiderstand, spindeltrimmer, res adj
    words: pot, trimmer, ボリューム, fader, ajustable
    qualifiers: variable, adjustable
    numbers: >-
      32(24|66|96)@ 33(14|62|86)@ 3006P 3590(S|P) TC33X PTV(09|11|111|112)* PTA####* RK09* RK(11|12|14|16)(K|#)*
      PV(36|37)@ PVG(3|5)@ PVZ(2|3)@ P09#@ RV09* EVU@* T93@ TS53Y ST-4E (TSR|GF|WIW|WH)(-|)(3362|3296|3386|063|148)*
      RV(16|24)@* RD90#@* R09#@* PT(10|15)(L|M)* CA(6|9)(V|H)* RS(15|20|30|45|60)1* PDB1(2|8)* 3313J* 3214@*
    designators: POT TRIM
    weak_designators: RV VR P
    weak_words: trim
  - part: resistor/thermistor
    strong_words: thermistor, heissleiter, thermistance, 热敏, サーミスタ, 서미스터, 써미스터, inrush current limiter
    words: ntc, pt100, pt1000, ctn, kaltleiter, icl
    qualifiers: ptc
    numbers: >-
      NC(P|U)(03|15|18|21)(X|W)@ NX(FT|RT)15 NTC(G|S|LE|ALUG)* ERT-J* ERTJ* B57###* B59###* MF5(2|8)
      10(3|4)(AT|JT|NT|GT)- PRF(15|18|21)@ KTY8#* TMP6(1|3|4)* SL(08|10|12|15|22|32)-#####*
      (NTC|)(5|8|10|20|47)D-(7|9|11|13|15|20) MF7(2|3)* SDNT####* NTCC* CL-(2|3|4|6|7|8|9)0$ KTY1#*
    designators: TH RT NTC RTH
  - part: resistor
    words: photoresistor, ldr, 光敏电阻, fotowiderstand
    numbers: GL55##* PDV-P*

  - part: capacitor
    strong_words: >-
      capacitor, kondensator, kondensatoren, condensateur, 电容, 電容, コンデンサ, キャパシタ, 커패시터, 캐패시터, 콘덴서, конденсатор, 캐퍼시터,
      케패시터
    words: cap, capa, condenser, non polarized, non polarised, unpolarized, unpolarised
    numbers: CPL-CAP
    packages: >-
      C$ C-(0|1|2)### C(0|1|2)### C-EU C-US C-SMALL CAP#* CAP-#* CAPC#* CAPRR#* CAP$ C0(25|50|75)- C(102|150|225)-
      SM-C#* CC(0|1)###
    weak_packages: RAD-0.#*
    designators: C
  - part: capacitor/ceramic
    strong_words: mlcc, cap cer, kerko, keramikkondensator, vielschichtkondensator, 瓷片电容, 独石电容, 積セラ, セラコン
    words: x7r, x5r, x7s, x6s, x7t, x8r, y5v, z5u, c0g, np0, npo, cog
    qualifiers: ceramic, cer, keramik, ceramique, multilayer, 陶瓷, セラミック, 세라믹
    numbers: >-
      GR(M|T|J)##* GC(M|J|D)##* GXT##* G(J|Q)M##* KRM##* LLL##* RDE@#* RCE@#* DE(1|2)(B3|E3|F3) CGA#@# CGJ#@# CKG##@
      F(G|K|A)##(X|C)# (A|J|L|E|T|G|U|H)MK###* UVK105 GMC##@ VJ(0402|0603|0805|1206|1210|1808|1812) 88501220* 8850120*
      K###(K|J|M|Z)##(X|C|Y) SR(15|20|21)#@ C3(15|17|20|22|30)C### ECJ-* CBR0#C* 600(S|F|L)#* 251R14* 500R07*
      GA(2|3)###* (CL|TCC|CGA|CGB)(0402|0603|0805|1206)* MA(A|S)S@###* MSAS@###*
    packages: C-DISC
  - part: capacitor/tantalum
    strong_words: cap tant, tantalkondensator, 钽电容
    words: tantalum, tantal, tant, tantale, poscap, 钽, タンタル, 탄탈, tanalum, tantalium
    qualifiers: niobium
    numbers: >-
      T(491|494|495|498|510|520|521|525|527|528|529|530|541|543)@ T(AJ|PS|PM|RJ|LJ|LN|CJ|AC|HJ|AP)@###* TAP###@
      NOJ@### 29(3|8)D###* 59(3|4|5)D###* 199D###* TR3@### F9(2|3|5|7|8)#@### (2R5|4|6|10|16|20|25)T(PE|PB|PF|QC)#*
      CA45*
    packages: >-
      CP-EIA EIA-(3216|3528|6032|7343) EIA(3216|3528|6032|7343) (3216|3528|6032|7343)-## (A|B|C|D)/(3216|3528|6032|7343)
      CAPMP#* CASE-(A|B|C|D)- CPOL-(EU|US)(SMC|CT|A/|B/|C/|D/) SMC-(A|B|C|D)$ CT(3216|3528|6032|7343) EIA-7361
      CAP-SMD-L(3.2-W1.6|3.5-W2.8|6.0-W3.2|7.3-W4.3)-R*
  - part: capacitor/aluminum
    strong_words: cap alum, elko, elektrolytkondensator, 电解电容, 铝电解, 固态电容, 電解コンデンサ, ケミコン, 전해 콘덴서
    words: electrolytic, ecap, elco, elcap, os con, c elec, cp elec, cp radial, cp axial, electrolytique
    qualifiers: aluminum, aluminium, alum, alu, elec, elect, chimique, 电解, 電解, 전해
    numbers: >-
      EEE-* EEE(F|H|T)@#* EEE#@@* EEE(F|H|T)@@#* EEU-* EEU@@#* EEV-* EEH-Z* EEHZ* EEF-* ECA-#@* ECA#@(M|HG)* ECE-A*
      ECEA#* 86(00|01|02|04|50|52)##@* 860(0|1|2)########* 865(0|2)########* 875(0|1)########* 870(0|1|2)########*
      MAL2########* B4(1|3)###@* ESK###M ESH###M (6.3|10|16|25|35|50|63|100)(ZL|YX|PX|SVP|SEP|TZV)* AFK###M AVE###M
      RVT#@### A7(50|55|58|59|65|67|68)@@###
    packages: >-
      ECAP* CAPAE#* CAPPRD#* CAPPR#* CAP-SMD-BD#* CAP-TH-BD#* PANASONIC-(A|B|C|D|E|F|G)$ E(2|3|5|7)(,|.|-)#* RB.#*
      RB#.#* RB#-#*
    designators: EC CE
  - part: capacitor/aluminum
    weight: 3
    words: polarized capacitor, polarised capacitor, c polarized, cap pol, cpol
    qualifiers: polarized, polarised, 有极性
    packages: CP$ CP1$ CP-SMALL CP1-SMALL
  - part: capacitor/aluminum
    weight: 1
    packages: RADIAL-D#* C-RADIAL-D#* CAP###RP
  - part: capacitor/film
    strong_words: cap film, folienkondensator, 薄膜电容, 安规电容, 涤纶电容, フィルムコンデンサ
    words: mkp, mkt, mks, fkp, wima
    qualifiers: film, polyester, polypropylene, polystyrene, polycarbonate, mylar, pps, cbb, folie, 필름, 마일러
    numbers: >-
      ECQ-* ECQ@#* ECW-* ECW@#* ECH-U* ECHU#* ECP-U* ECPU#* B32###* BFC2###* R(46|75|76|82|60)@@#* MK(S|P|T)#*
      FK(P|S)#* PHE###* MMK#* 8903#####* CBB##* C4A@*
    packages: C-RECT
  - part: capacitor/mica
    qualifiers: mica, glimmer, 云母
    numbers: CD(10|15|19|30)@D###*
  - part: capacitor/glass
    qualifiers: glass
  - part: capacitor/paper
    qualifiers: paper
    numbers: PME2(61|71)*
  - part: capacitor/variable
    strong_words: trimmer capacitor, cap trimmer, variable capacitor, c trim, c trimmer, 可调电容, トリマコンデンサ
    qualifiers: variable
    numbers: TZ(C3|B4|03|Y2)@*
  - part: capacitor/supercapacitor
    strong_words: supercapacitor, supercap, ultracapacitor, goldcap, edlc, 超级电容, 法拉电容, 電気二重層
    numbers: EEC-* EECS#* BCAP####* SCC@##* DGH###Q* CPH3225 XH414*

  - part: inductor
    strong_words: inductor, inductr, fixed ind, choke, induktivitat, drossel, 电感, 電感, インダクタ, チョーク, 인덕터, дроссель
    words: ind, inductance, spule, bobine, コイル, 코일
    weak_words: coil, self, toroid
    numbers: >-
      LQ(G|W|P|M|H|B)(#|#@)* ML(G|F|Z|K|P)####* MHQ####*
      (HK|LK|CK|AQ|BRL|BRC|CBC|LB|LBR|CKP)(0603|1005|1608|2012|2016|2125|2518|3225)*
      (0201|0302|0402|0603|0805|1008|1206)(CS|HP|HQ|LS|DC|AF|PS)- SD(W|C|F)L####* AIS(C|M)-* AI(MC|ML|UR|RD)-*
      NL(V|CV|FV)## ELJ-* RLB####* 78F###@ B82(4|1)##* CW###### CV201210 74476####* 74478####* 74479####* AL0(3|4|5)##*
      LAL0#* 77F###* 9250@-*
    packages: >-
      L$ L-(0|1|2)### L(0|1|2)### L-EU L-US L-SMALL L-CORE L-AXIAL L-RADIAL L-TOROID INDC#* INDM#* INDP#* IND#*
      IND-#*
    designators: L
  - part: inductor/power
    strong_words: power inductor, inductor power, power choke, speicherdrossel, 功率电感, パワーインダクタ, 파워 인덕터
    numbers: >-
      SR(R|N|P|U)####* SDR####* X(AL|FL|EL|GL)####* MSS####* LP(S|D)####* SER####* DO(1608|3316|5022)* IH(LP|LM|SM)*
      CDRH#* CDEP#* CD(32|43|54|75|104|105)$ NR(S|G|H|)(3|4|5|6|8)0##* VL(S|F|CF|P)###* SLF####* SPM####* CLF####*
      DFE######* TFM######* SWPA####* ASPI-* ELL-* ETQ-P* DR(73|74|125|127)- HCM####* MWSA####* FNR####*
      744(0|3|5|7|9)#####* 7447######* 7443#######* 7443####$ FXL####* FTC######* MHCI#####* SMMS####* CKC(S|D)####*
      PA(43|45|05)##* SD(14|25|43|53|54)-* ELC-* 2(1|2|3)00(HT|LL)-* WPN####* SPH(2|3|4|5|6|8)0##* MPI####* PCM(B|C)###*
      FP####R* MPL(C|)####* SRP#####* YNR####* ANR####* SLO####* MWS@####* PIO(32|43|54|75)* SCD####* MAKK####*
      MDKK####* LQH#*
  - part: inductor/ferrite
    strong_words: >-
      ferrite bead, ferrite chip, chip ferrite, filter bead, chip bead, ferritperle, perle de ferrite, 磁珠, フェライトビーズ,
      페라이트 비드, emi bead, emi filter bead
    words: ferrite, ferrit, bead, 비드, ビーズ, ferritebead, ferrit bead
    numbers: >-
      BL(M|A|E)##@* MPZ####* MMZ(0402|0603|1005|1608|2012)* BK(P|H|)(0603|1005|1608|2125)* FBM(H|J)####* 74279####*
      7427####$ 78263####*
      HZ(0402|0603|0805|1206)* (HI|MI|LI)(0402|0603|0805|1206|1812)@* (GZ|PZ|UPZ)(1005|1608|2012|3216)*
      (MH|MU|MG)(1005|1608|2029|3261)- CI(M|C|S|B)(05|10|21|31)@* ILHB* ILBB* HCB####* CBG######* CBW######*
      FB(0402|0603|0805|1206) CBM######* BLM## BLM##@* FCM####* PBY######* ACML-* MFBM#* BMB#@* FBMA-* 2(5|7)0#######$
    designators: FB FER FBL BEAD
    weak_designators: E FL FR
  - part: inductor/common_mode
    strong_words: common mode, stromkompensiert, stromkompensierte, mode commun, 共模, コモンモード, 공통 모드
    numbers: >-
      ACM####* ACT(45|1210)* DL(W|P|M)##@* DLW5@* 7442(2|3|7)#* 7448(2|4)####* B8279#* B8272#* SRF####* MCZ####*
      CMS(1|2|3)-#* SDCW####* UU(9.8|10.5)* PLY##* SS(11|21|26)(V|H)* RN(1|2)(02|12|14|22)-*
    weak_words: cmc
    designators: CMC
  - part: inductor/variable
    strong_words: variable inductor, adjustable inductor, tunable coil, 可调电感

  - part: transformer
    strong_words: >-
      transformer, xfmr, trafo, transformator, ubertrager, transformateur, transfo, 变压器, 互感器, トランスフォーマ, 変圧器, 변압기,
      stromwandler, printtrafo, xfrmr
    words: トランス, 트랜스, transf
    numbers: >-
      ATB3225* 750######$ 760390###$ ZM(PT|CT)###* CST(1|2|7)-* 7825(0|3)* 42T(L|M|U)###* LM-(N|L)P-* BV-EI* VB-#*
      PE-6####* PA100(5|6).### TEZ#* CST(1|2)$ CST20#0* P(A|)(0|1|2|3)###NL PT61###*
    designators: TX XFMR TRAFO
    weak_designators: T TR
    packages: >-
      E(E|I|FD|TD|F)(10|13|16|19|20|25|28|29|30|34|38|42|48)$ E(E|I|FD|TD|F)(10|13|16|19|20|25|28|29|30|34|38|42|48)-*
      PQ(20|26|32)##*
    libraries: TRANSFORMER*
  - part: transformer/rf
    strong_words: balun, rf transformer, 巴伦, バラン
    numbers: >-
      TC(1|2|4|8)-#* TCM(1|2|4)-* ADT(1|2|4|T1|L1|L2)-* ETC1-* MABA* LDB(15|18|21)#* ####B(L|M)##@* B0###J50*
      BD####@50* BAL-* BALF-* HHM####* WBC#-* ADT(T|)#* ####PC##@*
  - part: transformer/pulse
    strong_words: >-
      pulse transformer, lan transformer, ethernet transformer, gate drive transformer, magnetics module, 网络变压器,
      パルストランス
    weak_words: magnetics
    numbers: >-
      H(X|)(1|5)###F(NL|)$ H(X|)(1|5)###NL* 7490#####$ TG1(10|G)-* HR601680 HY601680 S558-* HM(1|2)1##NL* G(24|48)0#S*
      SM(91|13)###* 749(0|1)#####* B78476* ALT(32|45)##* HX(1|5)### H(1|5)(0|1)##$ TG1(10|G) DA230(3|4)
    words: we lan
  - part: transformer/flyback
    qualifiers: flyback, 反激
  - part: transformer/audio
    qualifiers: audio
  - part: transformer/power
    qualifiers: power, mains, netz, 电源, 電源
  - part: transformer/switching
    qualifiers: smps, push pull, forward

  - part: crystal
    weak_words: ppm
    designators: Y XTAL XT XL QZ
    weak_designators: X Q CR G
  # Its value often names the chip that it clocks.
  - part: crystal
    weight: 13
    packages: CRYSTAL-(SMD|HC|ROUND)* OSCILLATOR-(SMD|DIP)*
  - part: crystal/quartz
    strong_words: 无源晶振, 晶体谐振器, 水晶振動子, 水晶発振子, schwingquarz
    words: crystal, xtal, quartz, quarz, 晶振, 水晶, 크리스탈, 크리스털, 수정 진동자
    numbers: >-
      AB(M|S|L)#* ABM(M|M2)-* ABLS* AB(26|38)T* ECS-(.#|#)* ECX-* NX(1612|2012|2016|2520|3215|3225|5032|8045)*
      CX(2016|2520|3225|5032)* FA-(118|128|20H|238|365)* FC-(12|13)* MC-(146|306|405|406) TSX-3225 XRCGB*
      7(A|B|M|V)-##.#* 8(Y|Z)-##.#* 9(B|C)-#* 9HT##* CM(200|315|7V|8V|9V)* CFS-* LFXTAL* FOXSD* FOXSLF*
      X(3225|5032|2520|49S|49U|3215)* Q13FC* Q22FA* ATS###* 40(3|5|6|7)C##@* 445@##@* DSX###* HC49* HC-49* HU49*
      SC-(16|20|32)(S|P)* SC(16|20|32)S* YSX###* TAX(M|C|D)#* S3D#* F(Y|L|W|H|A)#######$ 830######* XC(21|32)M*
      XL-(1C|2EL)* K(2|3)(A|B|C|D)#####* E(1|3)SB##* ECS###* ABS##* CSM-#* Q-SC##*
    packages: HC49* HC-49* HC18* TC26H TC38H
  - part: crystal/oscillator
    strong_words: >-
      xtal osc, osc xo, mems osc, clock oscillator, tcxo, vcxo, ocxo, vctcxo, quarzoszillator, 有源晶振, 晶体振荡器, 水晶発振器, pll
      oscillator
    words: oscillator, oszillator, oscillateur, 振荡器, 発振器, 발진기, 오실레이터
    weak_words: osc, xo
    numbers: >-
      AS(E|V|FL|FL1|DM|DMB|EM|EMB|TX|VTX|CO)-* ASE#-* SIT(15|16|20|80|89|91|93|50|51|53)##@* DSC(1|6)###*
      SG(-|)(2|3|5|6|7|8|9)##*
      SG(2016|3225|5032|7050)* KC(2016|2520|3225|5032|7050)* ECS-(2016|2018|2033|2520|3225|3951|3953|3963|5032)@*
      ECS-TXO* FXO-* LFSPXO* LFTCXO* CB3LV* TG(2016|2520|5032)* NT(2016|2520)S* NZ2520* SI5(10|11|14|70|71)@* CFPS-*
      SIT(15|16|20|80|89|91|93|50|51|53)##* OT(2016|2520|3225|5032|7050)* YSO###* (FN|KN|KD)#######$ JO(22|32|53|75)*
      ECS-(100|2100|2200)@* MXO45* XLH###* XO(32|53|57|91)* ASDL* AS(FL|EM|DM|V|E)#* FOX9##@ SXO##* DS32KHZ
      TXE(T|A)@@@@* CVHD-* CCHD-* ABLNO* ABLJO* AOCJY* XU(X|Y|L|H)##* (G|V)T(C|)XO-* CVCO##* (JT|R|P)OS-#*
      KT(2016|2520|3225)* TFT6(6|8)0 SI5(12|13|15|16|4#|9#)@* SG-(51|531)*
    designators: OSC XO
    libraries: OSCILLATOR$ OSCILLATORS$
  # Libraries and shops also say this of a bare crystal.
  - part: crystal/oscillator
    weight: 4
    words: crystal oscillator
  - part: crystal/resonator
    strong_words: ceramic res, resonator, ceralock, keramikresonator, resonateur, 陶瓷谐振, セラロック, セラミック発振子, 레조네이터
    numbers: CST(CE|CR|NE|LS|CC|NR)* AWSCR* ZTT#* PBRC*

  - part: filter
    strong_words: duplexer, diplexer, triplexer, emi filter, line filter, netzfilter, 滤波器, 双工器
    words: >-
      low pass filter, high pass filter, band pass filter, rf filter, filter low pass, filter high pass, filter band
      pass, notch filter, フィルタ, 필터, filtre, iec filter, mains filter, inlet filter
    weak_words: filter, low pass, high pass, band pass, lpf, hpf, bpf
    designators: FIL FLT
    weak_designators: FL Z
    libraries: RF-FILTER$
    numbers: (R|)(B|L|H)PF-(#|@#)* SX(B|L|H)P-* R(L|H|B)P-##* SC(H|L)F-* FN(3|4)##-*
  - part: filter/lc
    strong_words: lc filter, feed through capacitor, feedthru capacitor, cap feedthru, 穿心电容
    words: emifil
    qualifiers: lc, ltcc
    numbers: >-
      NF(M|E|L|A|W)##@* BNX0##* DSS(1|6)N* YFF##* LFCN-* HFCN-* BFCN-* LFCG-* DEA######* ####(LP|BP|HP)##@*
      LP0(603|805)@* LF(B|L)##* FN(20|92)##*
  - part: filter/saw
    strong_words: saw filter, filter saw, baw filter, 声表
    words: saw, fbar
    numbers: B39###@* SAF(F|E)@#* SF####@* TA####(A|B)$ ACMD-* ACPF-*
  - part: filter/crystal
    strong_words: crystal filter, quarzfilter
  - part: filter/ceramic_ferrite
    strong_words: ceramic filter, filter cer, 陶瓷滤波器
    numbers: SFE(C|L)@##* CFW@@455*
