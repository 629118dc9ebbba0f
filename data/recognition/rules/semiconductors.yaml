title: Diodes, transistors, thyristors and optoelectronics
source: >-
  General knowledge of makers' ranges, of distributors' wording and of the KiCad, Eagle, Altium and EasyEDA libraries,
  written by a language model, and developed on public BOMs and on the part names, descriptions and footprints of
  KiCad 6's libraries and demos. The families were not checked one by one against datasheets.
status: ours
rules:
  - part: diode
    words: diode, dioden, 二极管, 二極管, 二極體, ダイオード, 다이오드, диод, diodes, diod
    packages: >-
      D$ D-SMALL D-ALT D-(SOD|SMA|SMB|SMC|DO-|MINIMELF|MELF|POWERDI|0402|0603|0805|1206)* SOD-## SOD-### SOD## SOD###
      DO-## DO-### DO## DO### DIOM#* DIOAD#* SODFL#* MINIMELF MINI-MELF LL-34 LL34 SMD-DIODE* DIODE* D-QFN*
    weak_packages: SM(A|B|C)$ SMA(F|J)$ SOT-23 SOT23 SOT-323 SOT323 TO-220-2
    designators: D VD
    weak_designators: CR V
    numbers: 1N## 1N### 1N#### 1SS###* 1S####$ BY@### BY@## BA1## BA2## BA3## OA##$ AA1##$
  - part: diode/general
    words: gen purp diode, diode gen purp, diode standard, general purpose diode, 通用二极管
    numbers: 1N(456|457|458|459|483|485|645|3595) BAS(45|116|416)* BAV(170|199) FDH300* FDLL300*
  - part: diode/switching
    strong_words: switching diode, small signal diode, signal diode, schaltdiode, 开关二极管, スイッチングダイオード, 스위칭 다이오드
    qualifiers: switching, small signal
    numbers: >-
      1N(914|916|4148|4149|4150|4151|4448|4454) LL(914|4148|4448) LS4148 MCL4148 CD4148 TS4148 FDLL(914|4148)
      MM(S|B)D(914|4148|4448|7000) BAS(16|19|20|21|28|32|216|316|321|516|521)
      BAV(16|19|20|21|23|70|99|100|101|102|103) BAW(56|62|75|76) BAL99 1SS(133|181|184|226|352|355|387|400)
      DA(N|P)2(02|17|22) 1S(1588|2076) BAV(17|18|20#|30#|756) BAY(80|93) MCL4### CM(KD|PD|DD|HD)####* HN(1|2)D0#*
      UM(N|P)(1|11)N
  - part: diode/rectifier
    weight: 5
    words: rectifier, gleichrichter, gleichrichterdiode, redresseur, redressement, 整流, 정류
    numbers: NRVA400#* S(1|2|3|5)(A|B|D|G|J|K|M)(T|A|H|F)* SM(513|516|518|2000) STBR##*
  - part: diode/rectifier
    numbers: >-
      1N400# 1N539# 1N540# 1N506# SM400# LL400# MRA400#* (S|GS)(1|2|3|5|8)(A|B|D|G|J|K|M)$
      (S|GS)(1|2|3|5|8)(A|B|D|G|J|K|M)(-|B-|L|FL)* M7$ M7F$ GF1@ RL20# 6A(05|1|2|4|6|8|10)$ 10A(05|10)$ P600@ BY25#
      M(1|2|3|4|5|6)(-|F)* SOD400# CGRA400#* GP(10|15|20|30)@ BYM1#* 1N(1183|1184|1186|1188|1190) RS(2|4|5)0#$
      VS-##(ETS|EPS)*
  - part: diode/fast_recovery
    strong_words: fast recovery, ultrafast rectifier, ultrafast diode, 快恢复, ファストリカバリ
    qualifiers: ultrafast, super fast, hyperfast, fast rectifier
    numbers: >-
      UF(400|540)# ES100#* USL1@ RF(N|)###@* (ES|US|RS)(1|2|3)(A|B|C|D|G|J|K|M)* MUR###* MUR(S|A|D)###* STTH#*
      BY(V|W|G)##* FR(1|2|3)0# HER###* 1N493# RHRP#* DSEI#* EGP##@ SF(1|2|5)(4|6|8)$ HFA##* BA15(7|8|9) BY(2|3)9# BYT##*
      DSEP##* VS-(ETH|ETU|EPU|HFA)* RUR(G|P|D)#* RGP(10|15|20|30)@ MUR####* US(2|3)@A* FR(6|10)0# ISL9R*
      VS-#E(S|W|F|C)(U|H)* VS-##E(T|P|W)(U|H|X|L)*
  - part: diode/schottky
    strong_words: >-
      schottky, shottky, schotky, schottkydiode, 肖特基, ショットキ, 쇼트키, schotkey, schottkey, schotkky, diode sch
    qualifiers: sic, sbr, sil carb, silicon carbide
    numbers: >-
      1N(5711|5817|5818|5819|5820|5821|5822|6263) BAT(20|30|41|42|43|46|48|54|60|64|85|86|160|165|720|721|754|760)
      BAS(40|70|85|86|140|3005|3010) B581(7|8|9)W* SS(1|2|3|5|8)(2|3|4|5|6|8|9|10|15|20)$
      SS(1|2|3|5|8)(2|3|4|5|6|8|10|15|20)(A|B|C|F|L|H|T|-E|-T)* SS(1|2|3|5)(10|15|20) SS10(4|45|60|100) RSX###*
      RB(R|S|Q)#* SS#P#* SK(1|2|3|5|8)(2|3|4|5|6|10) SKL1# DSK(1|2|3)# MBR#* MBR(S|A|M|D|B|F|X)#* PMEG####* STPS#*
      STPSC#* B(1|2|3|5)(20|30|40|50|60|100)$ B(1|2|3|5)(20|30|40|50|60|100)(A|B|C|L|Q|-)* B05(20|30|40)*
      RB(0|1|4|5|7)##@* DFLS###* SBR#* SDM##* SD10(1|3)@* CUS(0|1|5)#* CRS0#* CMS0#* NSR##* PDS###* ZHCS###* ZLLS###*
      CDB(U|A|B|F|M|Q)#* (10|20|30)(BQ|MQ)0##* VS-##(BQ|MQ|CTQ)* SB(1|2|3|5)(20|40|60|100) SR(1|2|3|5)(40|60|100)
      SL(03|04|13|22|23|43|44)$ V#P(#|M|A)* C(3|4|6)D##* LL581# MSS1P#* DSS(1|2|3)#$ DSS(1|2|3)10$
      (6|8|10|12|15|18|20|30|40|60)(TQ|CTQ|CPQ|WQ|CWQ)#* VS-##(WQ|TQ|CPQ|CWQ)* CM(D|P|M|H|)SH#* CMDSH-*
      SL(1|2|3|4|5)(2|3|4|5|6|10)$ SS(A|B|C)(2|3|4|5)#* 1PS##SB* NRVB#* NRVB(S|A)#* FSV#* SS#H#* SD(0603|0805|1206)S0*
      DB2(J|S|W|X)#* BAR4(2|3) IDH##* IDW##* FFS(H|P|D|B)##* MSK3##* PMEG#* SB(R|T)T#* RB(0|1|5|7)##*
      S(K|R|B)(10|20)(40|45|60|100)* ZHCS* BAT(3|4|5|6|7)#@* 1N571(1|2) C5D##* CSD0####@ CSD(10|20)(0|1)#0@ CVFD#*
      ID(D|DD|K|L|M)##(G|S)* LL(41|42|43|46|48)$ LL10(1|3)@ SB(1|2|3|5)#0 SCS(2|3)##@*
  - part: diode/zener
    strong_words: zener, zenerdiode, z diode, 稳压二极管, 稳压管, 齐纳, ツェナー, 定電圧ダイオード, 제너, стабилитрон
    numbers: >-
      BZ(X|T|V|G|D|M|B)##* MM(1|3|5)Z#* MM(S|B)Z(4|5)###* MMSZ#V#* MMSZ##(T|E)* 1N47(2|3|4|5|6)# 1N52(2|3|4|5|6|7)#
      1N53(3|4|5|6|7|8)# 1N59(1|2|3|4|5)# 1N46(7|8|9)# 1N7(4|5)# 1N9(6|7)# 1SM(A|B)(47|59)##* ZM(M|Y)#* ZM47##*
      ZP(D|Y)#* TZ(M|X)@#* (U|E|K|T|P|D)DZ#* (U|E|K|T)DZ(S|V)* SMAZ#* DFLZ#* PZU#* AZ23C* CZR@#* PLZ#* DZ2(J|S|W)#*
      RD#.#@* RD(1|2|3)#(E|F|S|M)* HZ#(A|B|C)* HZ##(A|B|C|-)* SZ(MM|BZ|1SM)* MTZJ* GDZ#* (1|2|3)EZ#* CM(D|H|O|P)Z#*
      NZ(X|H|9F)#* 02(C|D)Z#* SML47##* PTZ#* ZY##$ SM(A|B)J(47|53|59)##* ZD#V#* C#V#$ BZ(X|T|V)#* BZ(X|T|V)-##* Z#V#$
      Z##V$ 1N(47|52|53)XX* Z(1|2|3)SM(A|B|C)* ZMD#* SMZ#*
    designators: ZD DZ
  - part: diode/zener
    weight: 1
    numbers: >-
      #V#$
  - part: diode/tvs
    strong_words: >-
      tvs, transient voltage suppressor, transient suppressor, transient voltage suppression, transil, transzorb, esd
      protection, esd suppressor, esd diode, esd array, suppressordiode, 瞬态抑制, 瞬态电压抑制, 静电保护, 静电放电, 浪涌保护, 静電気保護,
      schutzdiode, protection diode, integrated esd protection
    weak_words: esd, suppressor
    numbers: >-
      SM(A|B|C|D|L)J#* SM(A|B)6(J|F)#* SMF#(.#|#)* P(4|6)(KE|SMA|SMB|SMAJ|SMBJ)#* 1.5(KE|SMC)#* (3|5|15|30)KP#* 5.0SMDJ*
      SM(6|15)T#* SM(6|8)S##* TPSM(A|B|C)#* 1SM(A|B)#.#* SA##(A|CA)$ SA5.0* PESD#* PESD(@|@@)#* PTVS#* PRTR#V* PUSB#*
      IP42##* ESD#* ESD(A|S|R|CAN|ALC|AVLC)* (R|U|T)CLAMP* USBLC6* USB6B1 USBUF* HSP06#* DVIULC* DALC208* TPD#(E|EUSB)#*
      TVS##00* NUP####* SZNUP* SRV05* SR05 SM(05|12|24|712) SMS05* SMDA##* SD(03|05|12|15|24)C* PSM712 CDSOT23*
      CDSOD323* SP(05|07|10|30|40)##* SP(720|721|724) GSOT##* PSOT##* MMBZ##V(A|C)* MMBZ#V#A* VBUS0* VCUT##*
      D(3V3|5V0|12V0)@#* DRTR#V* DF2(B|S)#* LESD#* AZ(1045|5125|5123)* CM12(13|93)* 824(0|5)###* ECMF0#* SLVU2.8* LC03-*
      PGB(1|2)0* ULC##* BV(03|05|12)C* SLD#S* BZW(04|06|50)* ICTE-* 1N6(2|3)##@ SMP(50|80|100)* D121(3|4)A*
      DT1(0|2|4)4#* AQ(1|3|4)###* SESD* CPD(U|Q|T)* SMF#* (L|S|U|H|RS|TP)ESD* TPD#(S|F)#* SMB(J|G)#* 1KSMB* SMBJ* SMAJ*
      SMCJ* GG0(2|4)0#* CM16##* EMI(4|8)###* ECLAMP* STIEC* TISP#* P####S(A|B|C)* 1N6(2|3)(XX|0X)*
      SD(03|05|12|15|24|36)(-SOD*|T1*|$)
      SZESD* ESDLC* SP75##* NUF####* PCMF#* EMI2###* IP(33|47)##C* SN(65|75)2(2|4)0
    designators: TVS ESD DTVS
  - part: diode/varistor
    strong_words: varistor, varistance, ceradiode, transguard, 压敏, バリスタ, 바리스터, 배리스터, voltage dependent resistor
    words: mov, vdr
    numbers: >-
      B72###* ERZ-* ERZ(V|E)##* MOV-##* (S|CU)(05|07|10|14|20)K###* (05|07|10|14|20)D###K* V###LA* V#*MLA#*
      AVR(M|L|-M)* VC(0402|0603|0805|1206)* CG0(4|6)0(2|3)ML* EZJ-*
    packages: RV-DISC RV-RECT
    designators: MOV VDR ZNR VAR
    weak_designators: RV
  - part: diode/bridge
    strong_words: >-
      bridge rectifier, bridge rect, rectifier bridge, diode bridge, d bridge, bruckengleichrichter, pont de diodes,
      pont redresseur, 整流桥, 桥堆, ブリッジダイオード, ダイオードブリッジ, 브리지 다이오드, 브릿지 다이오드
    numbers: >-
      MB(1|2|4|6|8|10)(S|F|M) DB(1|2)0#$ DB(1|2)0#S DF(005|01|02|04|06|08|10)(S|M) GB(U|J|L|PC)#* KB(P|U|L|J|PC)#*
      ABS(2|4|6|8|10|210)$ (2|)W(02|04|06|08|10)(G|M) B##C###* HD0(1|2|4|6) B(40|80|250|380)(R|S|D)$
      MB(1|2|4|6|8|10)(S|F|M)* (T|)MBF##* UMB##* LB(6|8|10)S D#SB* D#XB* B(40|80|125|250|380|500|700)C#* MDB(6|8|10)S
      MBL1##S
      RMB#S VS-(KB|GB)P* W(005|01|02|04|06|08|10)(G|M|$) RB15# GUO##* (VBO|VUO)##*
    designators: BR BD DB
    packages: B-DIL* DIODE-BRIDGE*
    libraries: DIODE-BRIDGE$
  - part: diode/varactor
    strong_words: varactor, varicap, tuning diode, kapazitatsdiode, 变容, バリキャップ
    numbers: SMV1###* BB(1|2|5|6|8)##$ BBY##* 1SV###* BB9##$ MV(104|209) MV(2|1)###* MMBV###*
  - part: diode/pin
    strong_words: pin diode, limiter diode, diode pin, rf diode pin
    numbers: SMP13##* BAP##* BAR(50|63|64|65|81|88|90) HSMP-* MA4P* MADP*
  - part: diode/rf_schottky
    strong_words: detector diode, mixer diode, rf diode schottky
    numbers: HSMS-28##* HSMS28##* SMS76(21|30)* BAT(15|17|62|63|68)
  - part: diode/current_regulator
    strong_words: current regulator diode, current regulating diode, constant current diode, 恒流二极管, 定電流ダイオード
    numbers: 1N52(8|9)# 1N53(0|1)# NSI(45|50)###*

  - part: transistor
    words: transistor, xstr, 晶体管, 電晶體, トランジスタ, 트랜지스터, транзистор, field effect transistor
    weak_words: trans
    weak_packages: >-
      SOT-23 SOT23 SOT-323 SOT323 SOT-363 SOT363 SOT-223 SOT223 SOT-89 SOT89 TO-92 TO92 TO-220 TO220 TO-247 TO247
      TO-252 TO252 TO-263 TO263 DPAK D2PAK
    designators: Q VT
    weak_designators: T TR V
    numbers: 2N### 2N#### 3N###
  - part: transistor/bjt
    strong_words: npn, pnp, bjt, bipolar transistor, digital transistor, darlington transistor, 三极管, 三極管
    qualifiers: bipolar, darlington, bipolaire, vce, vceo, hfe
    numbers: >-
      BC(1|2|3|4|5|6|8)## BC(P|X|W|V|R|M)##* BD(1|2|4|6|9)##$ BD(1|2|4|6|9)##(-|G|S|C)* BD(X|W)##* BF(4|6|7|8)2# BSR1#
      BSP(5|6)# BSS6(3|4) BU(T|X|L)##*
      2N(696|697|706|918|930|1711|1893|2102|2218|2219|2222|2369|2484|2904|2905|2906|2907|3019|3053|3055|3439|3440|3700|3771|3772|3773|3903|3904|3905|3906|4124|4126|4400|4401|4402|4403|5087|5088|5089|5401|5550|5551|6107|6284|6287)
      PN(2222|2907|2369) P2N2222 (MM|PM|SM|FM|LM)BT(#|A#|H#)* MMDT####* MMST####* (P|F|C|D)ZT(#|A#)* DXT#* FMMT#*
      FCX###* ZTX###* ZXT(N|P|D|C)* MPS(A|H|W|)##* KS(A|B|C|D|P)##* KT(A|C)####* 2S(A|B|C|D)###* 2S(A|C)R###* TIP##*
      MJ(E|D|L|W|)###* (S|SS|M|L)(8050|8550) (S|SS)901# C(945|1815)$ A(733|1015)$ DT(A|B|C|D)1##* DDT(A|C)1##*
      PDT(A|B|C|D)1##* MUN####* MMUN####* PUM(B|D|H|X|T|Z)#* (U|E|I)M(B|D|H|X|T|Z)#$ (U|E|I)M(B|D|H|X|T|Z)#(N|T)*
      PBSS####* PBHV* PHPT* NSS#####* DSS####* DMMT####* MBT####* FFB####* RN(1|2)###$ BU(2|4|5|8|9)##* BF(1|3|4)9#
      BF(240|254|255|258|259|457|458|459|469|470|471|472) D(882|965)$ B772$ PMP####
      2N(3391|3417|3563|3565|3638|3704|4123|4125|4918|4921|5172|5179|5191|5194|5210|5320|5322|5686|6034|6039|6292|6488|6491|6517|6520)
      AC1(2|8)# KT(3|8)## D4(4|5)(H|C|VH)#* 2ST(R|F|N|C|A)#* STN(8|9)#* TT(A|C)#* PXT####* 3D(D|G)#* (MJE|KSE|ST|E)1300#
      MAT(0|1)# SSM22(10|12|20) (CMP|CMS|CMX|KS|NS|PMS|SMB|MMS)T####* KSTA## 2P(A|B|C|D)###* 2D(A|B|C|D)####*
      NJ(W|L)(0|1|2|3)(2|3)(81|02)* NJW2119#* BCM8##* BC(M|)8##@* LM394 BDP9##* NSV(BC|T)* SBC8##* LBC8##* MSD###*
      UMT####* MMPQ####* MPQ(2222|2907|3904|3906) BD(1|2|3|4|5|6|7|8|9)##(A|B)$ DT(A|B|C|D)(1|2)#@* DT(A|C)2##* FMB####*
      KT(B|D)###* PBSS#* (U|E|I)M(B|D|H|X|T|Z)#A
    packages: Q-NPN Q-PNP
    libraries: TRANSISTOR-BJT$
  - part: transistor/mosfet
    strong_words: >-
      mosfet n ch, mosfet p ch, n channel mosfet, p channel mosfet, nmos, pmos, nmosfet, pmosfet, nfet, pfet, mosfet n,
      mosfet p, hexfet, nexfet, optimos, coolmos, 场效应, mos管, mos n, mos p, n mosfet, p mosfet, mosfet nch, mosfet pch,
      nch mosfet, pch mosfet, mosfet array, mosfet 2n ch, mosfet 2p ch
    words: mosfet, 電界効果
    numbers: >-
      2N700(0|2) (L|NX|T|W)2N7002* NX(7002|3008|3020|138)* BS(107|108|170|250|270)
      BSS(83|84|87|119|123|126|127|131|138|139|159|169|192|205|214|215|223|306|308|314|315|316|806) BSH###* BSN20
      BSP(1|2|3)## MMBF(170|0201)* IRF#* IRF(B|P|R|S|U|Z|D|H|L|I|TS|HM|HS)#* IRL#* IRL(B|R|S|U|Z|D|H|L|ML|MS|HM|HS|TS)#*
      AUIR(F|L)* AO(3|4|6|7|8)###* AO(D|N|T|B|I)###* AO(NR|NS|SS|SP)#####* SI(1|2|3|4|7|9)###(D|AD|BD|CD|DD|ED|FD|GD)*
      SI23##* SI34(00|01|07)* SI(R|S|A|B|Z|RA|SS|SA|SH|DR)###* SI(RA|SS|SA)##* SIH@#* SQ(J|D|M|S|)###@*
      SU(D|M|P)##(N|P)* DM(N|P|G|C|T|TH|PH|NH)###* ZXM(N|P|C|HC)#* ZV(N|P)####* FD(N|V|C|S|D|P|B|G|T|Y|MS|MC|MA|MT)###*
      FD(D|P|B)##(N|P|AN)* FQ(P|D|B|T|U|A|PF)#* FC(P|D|H)##* ND(S|T|C|P)###*
      NT(R|S|D|A|K|F|ZD|JD|GS|MFS|TFS|MS|MD|HL|B|P)#* NV(R|D|MFS|TFS|MFD)#* RFP##* RFD#(N|P)* RFD##(N|P)* RFD3055*
      MTP##* MTD##*
      CSD(1|2|7|8)####* BSC###(N|P)* BSZ###(N|P)* BSO###* IP(P|B|D|A|W|T|I|L)###(N|P)* IP(P|B|D|A|W|T|L)##(R|N|P)*
      IAU@#* SP(P|D|W|A)##(N|P)* PSMN#* PM(V|N|Z|F|PB|GD|DXB|XB)##* BUK#* ST(P|D|B|F|W|L|N|S|U)#(N|P)*
      ST(P|D|B|F|W|L|H)##(N|P)* ST(P|D|B|F|W|L|H)###N* 2S(K|J)####* SSM(3|6)(K|J|N|P|L)* TP(H|N|W)#R* TPC(A|C|)8###*
      TK##@##* R(Q|S)#@###* R(U|Z|E|S|T)(M|C|F|R)###(N|P)* RE1C* TSM####* PJ(A|C|E|S|MD|MP)###* CJ(2|3)###* NCE##*
      WPM####* WNM####* WS(D|T|F)####* HY(G|)###(N|P)* FS8205* VN(10|2222|0104|0106|2106)* TN(0|2)###* DN(2|3)5##*
      LND150* C(2|3)M0###* SCT(2|3|4)###@* EPC2###* GS6(1|6)###*
      (2|4|5|7|8|10|12|15|20|30|40|50|60|80)N(03|06|10|60|65)$ DM(N|P|G|C|T|TH|PH|NH)#* SQ(2|3|4|7|9)###* IX(F|T)@#*
      TK#@##* TK###@##* R(U|E|Q|S|D|F)#@###* BUZ##* APM####* CE(M|U|D|P|S)####* JMS(L|H)#* JMT@#* CRS(S|T|M|D)###*
      IM(W|Z|ZA|BG)##* IS(C|Z|K)###(N|P)* IQE###* 8205(A|S) SI(4|7)###$ YJ(L|S|Q|G|D)##* BS(D|L|R|V)(2|3|8)##*
      2S(K|J)###* SV(F|D|S)#* CM(U|L|P)DM* (AP|ME|BLM|KI|WST|GP|XP|SL|LN|LP)23(00|01|02|05|07)* IAU@@#*
      NT(T|M|L|H|U)@@#* NTD####* NTB###* TPN#* TPH#* SIS@###* SIR@###* BSC###* DMWS* GAN0##* IGO##* IGT##* TP65H*
      UJ(3|4)C* UF3C* FDMT#* FDWS#* FDBL#* VBZ@#* AOT(F|L)#* PMX@#* PXN#* PXP#* SM4(3|4)##(P|N)* VS(3|4|6)###@@*
      HY(3|4|5)### HY1(4|7|9)## TP0610* TP2104* VP(0|2|3)###* SI9(4|9)##(A|B|C|D)* (U|E)M6(K|J|M)#* NT(G|J|Z|L|M)D#*
      AP4(4|6|9)##$
      STS#D(N|P)* RU##@##* 9926A WSP####* PMC(P|X)B* 3SK###* BS(B|F|C|Z)###N* BSC##DN* BSP(88|89|92) IP(DD|DQ|N|U|S)##R*
      IG(LD|OT)##* IRLI@#* IRFI@#* QM####@*
    packages: Q-NMOS Q-PMOS POWERPAK TDSON PG-TDSON LFPAK
    designators: FET MOS
    qualifiers: rds, rdson, directfet
    libraries: PACKAGE-DIRECTFET$
  - part: transistor/mosfet
    weight: 5
    words: n channel, p channel, n ch, p ch, n kanal, p kanal, canal n, canal p, n沟道, p沟道
  # Most makers name a power MOSFET by its amperes, its channel and its volts, as in 30N06.
  - part: transistor/mosfet
    weight: 5
    numbers: >-
      @@@##(N|P)## @@@###(N|P)## @@@#N(50|60|65|80|90) @@@@##(N|P)## @@##(N|P)##
  - part: transistor/mosfet
    weak_words: fet
  - part: transistor/jfet
    strong_words: jfet n ch, jfet p ch, n channel jfet, p channel jfet, njfet, pjfet, 结型场效应
    words: jfet
    numbers: >-
      J(105|106|107|108|109|110|111|112|113|174|175|176|177|201|202|309|310) MMBFJ###* MMBF(4|5)###*
      2N(3819|3820|4391|4392|4393|4416|5457|5458|5459|5460|5484|5485|5486) BF(244|245|256|545|861|862)
      2SK(30|117|170|208|209|246|880|932) 2SJ74 LSK(170|189|389|489) MPF102 JFE(150|2140) BSR5(6|7|8)
      U(309|310|401|404)$ PN4(117|391|392|393) 2SK(192|241|369|3557) 2SJ(103|109) CPH3910*
  - part: transistor/igbt
    strong_words: igbt
    numbers: >-
      IRG(4|P|B|S)* IK(W|P|B|D)##N* IG(W|P)##N* IHW##* FG(H|A|D|P)##* STG(W|P|D|B|F)#* IXG@#* HGT@#* NGTB##*
      RG(T|S|W)##@* GT##(J|Q|N)* IX(Y|X)@#* ISL9V* H##R1###* FG(L|Y|B)##* AOK##B* IK(Q|Y|Z)##N* STGW@#*
  - part: transistor/unijunction
    strong_words: unijunction, ujt, 单结晶体管
    numbers: 2N(2646|2647|6027|6028)
  - part: transistor/rf_bjt
    strong_words: rf transistor npn, rf trans npn, rf bipolar transistor
    numbers: BF(R|P|U|G|Q|S|T)##* 2SC(3356|3357|4226)
  - part: transistor/gaas_fet
    strong_words: gaas fet
    numbers: ATF-#####* NE3###* CE35##*

  - part: thyristor/scr
    strong_words: thyristor, scr, 晶闸管, 单向可控硅, サイリスタ, 사이리스터
    numbers: >-
      BT(145|148|149|150|151|152|168|169) MCR(100|106|12|22|8|08|70#)- TYN###* C106@ TIC1(0|1|2)6* 2N50(60|61|62|64)
      P010#@* X0(2|4)0#@* (2|3|5)P4M* S(4|6|8)0##(L|R|D|N)* TN(8|12|16|25)##* 2N(6394|6397|6399|6400|6504|6507|6509)
      PCR(4|6)06*
    designators: SCR THY
  - part: thyristor/triac
    strong_words: triac, alternistor, 双向可控硅, トライアック, 트라이악
    words: diac, sidac, 可控硅
    numbers: >-
      BT(131|134|136|137|138|139) BT(A|B)##* MAC(97|15|12|8|4|223|228)* Z0(1|4)0#@* TIC2(0|1|2|3|4)6* ACS(T|)###*
      T(4|8|12|16)(05|10|35)- DB3$ JST##* Z0(1|4)0# (Q|L)(4|6|8)0##* T(4|8|12|16|25)(05|10|35|50)(H|T)* 2N60(71|73|75)
    designators: TRIAC

  - part: opto
    strong_words: >-
      ir receiver, infrared receiver, remote receiver, 红外接收, 赤外線受信, 赤外線リモコン受信, sensor photo, sensor opt, sensor remote
      rec, photo module, ir receiver module, reflective optical sensor, reflective optical, reflective object sensor,
      photosensor, photo ic, photon counter, photomultiplier, sipm
    numbers: >-
      TSOP(1|2|3|4|5|6|7|9)###* TSSP#* VS1838* HS0038* IRM-* RPM7###* TFDU#* TO(T|R)X###* HFBR-* AFBR-* PL(T|R)13#*
      TS(DP|MP)#* IS4(71|85|86)* QSE1##* SFH###* TSOP(3|5|7)#@##* BPR-#*
    libraries: OPTODEVICE$ SENSOR-OPTICAL$ INTERFACE-OPTICAL$
  - part: opto/led
    strong_words: >-
      light emitting diode, leuchtdiode, diode electroluminescente, 发光二极管, 發光二極體, 発光ダイオード, 발광 다이오드, светодиод
    words: led, leds, chipled, ledchip, ledchipled, smdled, rgbled, neopixel, 灯珠, 指示灯, 发光管
    numbers: >-
      LTST-* LTL-* LTL#* LTW-* SML-* SML(P|E|D|M|V)##* SSL-L* AP(T|TD|HHS|TB|A|G|FA|TF|HB|HD|TR|BD|L)####*
      KP(T|TD|H|HHS|G|A|B|TB|)-####* WP(710|7113|7104|59|937|132)* L-(53|934|7113|7104)@*
      HSM(A|B|C|D|E|F|G|H|L|M|N|Q|R|S|W|Y|Z)-(A|C|H|S)###* HLMP-* ASM(T|B)-* VLM@####* TLH@####* TLL@####* TLM@####*
      L(G|S|Y|O|B|R|W|A|T|H)-(L|Q|R|M|T|N)##@* L(G|S|Y|O|B|R|W|A|T)-(Q|R|N)97#* 150(0|1)##@@#* 151###@@#*
      1(7|9)-21(1|3|5|7|)(/|@)* 598-8###* 597-####* 5988######* CL(V|M|X|P)#@* C503@* XPE@@@* XPG@@@* XML@@@* LNJ###*
      KT-(0603|0805|1206)* XL-####@* NCD0(402|603|805)* IN-S##* QBLP###* WS281(2|3|5)* SK68(05|12)* SK9822* APA10(2|6)*
      CPL-LED 599-0###* 55(0|1)-####* OS(R|G|B|W|Y|O)#@* OS(R|G|B|W|Y|O)#####* TJ-S####* E6C0* ORH-@* FC-@####*
      SZYY####* MHT1##* LTST* APHB@* CMD##-* QTLP###* LUW-* L1(28|30|35)-* XHP##* WS28(12|22)* (C|Q)L(S|Y)6@-* IN-PI*
      SML@@#*
    packages: LEDC#* LEDM#*
    designators: LED LD DL HL
    weak_designators: D DS
    weak_packages: (0402|0603|0805|1206)$
    libraries: LED$ LED-(SMD|THT)$ LEDS$
  - part: opto/led
    weak_words: >-
      red, green, blue, yellow, amber, orange, rgb, rot, grun, gelb, blau, rouge, jaune, 红色, 绿色, 蓝色, 黄色, 红灯, 绿灯, 翠绿,
      white, weiss, blanc, vert, bleu, grn, ylw, 白色, 白灯, 蓝灯, 黄灯, 赤色, 緑色, 青色
  - part: opto/infrared
    strong_words: >-
      ired, ir led, led ir, infrared led, infrared emitter, ir emitter, emitter ir, 红外发射, 赤外線led, 적외선 led
    numbers: >-
      TSAL####* TSHF####* VSM(B|Y|F|G)####* VSLY####* SFH-4###* SFH4###* IR(333|204|383|26-21|17-21)* LTE-####*
      CQY(3|8|9)#* LD27(1|4) SFH4## IRL8(0|1)A
  - part: opto/optocoupler
    strong_words: >-
      optocoupler, optoisolator, optoiso, photocoupler, optokoppler, optocoupleur, opto triac, phototriac,
      photointerrupter, opto interrupter, 光耦, 光电耦合, フォトカプラ, フォトインタラプタ, 포토 커플러, 옵토 커플러, opto npn, opto isolator,
      photocouple, optically coupled, optical isolator
    weak_words: opto
    numbers: >-
      PC(817|814|827|847|357|354|123|900|923|925)* EL(817|357|814|3H7|3H4|1018|1019|30##)* LTV-* LTV###* TLP###*
      4N(25|26|27|28|32|33|35|36|37) 6N13(5|6|7|8|9) HCPL* ACPL* HCNR2* HCNW* MOC(2|3|8)##* MOCD2* LDA(1|2)##*
      CNY(17|65|70|74) H11@#* SFH6(1|2|3)#* IL(D|Q)##* IL300 FOD(M|)###* PS2(5|7|8)##* PS9###* VO(M|S|L|)6##* TCMT####*
      TCLT####* TCRT####* TCST####* ITR####* QRE1113* GP1(S|A)##* VTL5C* NSL-32* K(1010|814|817)* IS(181|281|357)*
      OR-(3|8|M)* (CY|K)PC(8|3)##* EL(0|2|4|8)##$ PS7###* CT(8|3)##$ TIL1##* OPB###* EE-S(X|Y)* LTH-* RPI-###* IL2##*
      FOD####* TLX9###* QRD1114 VO(3|2)###* H11@@#* LOC11#* GP2(S|A)##* PC(3H|4H)#* PC8(1|2|3|4)#* VO(0|4)6##*
      VO(H|T)###* CPC(-|)500#
    designators: OK OC ISO OPTO
  - part: opto/optocoupler
    set: {style: photodarlington_output}
    qualifiers: darlington, photodarlington
    numbers: 4N3(2|3) 6N13(8|9) LDA11(0|1)*
  - part: opto/photodiode
    strong_words: photodiode, fotodiode, 光电二极管, 光敏二极管, フォトダイオード, 포토 다이오드, d photo, sensor photodiode
    numbers: >-
      BPW(21|24|34|41|46) BPV(10|22|23) SFH2(0|1|2)#* VEMD####* TEMD####* VBPW34* PD(15|204|333)-* BPX6(1|3|5)* BP104*
      SFH2###* SFH23#* S(1223|1336|2386|5971|5972|5973) S13360*
  - part: opto/phototransistor
    strong_words: phototransistor, fototransistor, 光电三极管, 光敏三极管, フォトトランジスタ, 포토 트랜지스터, q photo, phototrans
    numbers: >-
      TEMT####* TEPT####* BPW(17|40|77|85|96) SFH3(0|1)#* ALS-PT* PT(204|333|334|17|19)-* LTR-(3208|4206)* BP103* BPW42
      BPY62* BPX(38|43|8#)*
  - part: opto/display
    strong_words: >-
      7 segment, seven segment, 7 seg, 数码管, 显示屏, 液晶模块, ディスプレイモジュール, display module, lcd module, oled module, 液晶, ディスプレイ,
      7セグ, 디스플레이, led display, led matrix, bargraph, 14 segment, 16 segment
    words: display, oled, lcd, tft, e paper, anzeige, afficheur, ecran
    numbers: >-
      NHD-* HDSP-* LT(S|D|C)-####* S(A|C)(04|08|10|36|39|52|56)-##* ER-(TFT|OLED)* (WH|RC|LCD)(1602|2004)*
      GDE(W|H|Y)###* (2|3|5)(1|2|3|4|6)(4|6|8)1(A|B)(S|H)$ (LDS|LDD|LDQ|ACSA|ACSC|KCSA|KCSC)-* EA-?DOG* DOG(M|L|S|XL)#*
      LS0##B7* (WC|LCM|LCD-|)(1602|2004)A$ EA-DOG* C(A|C)(25|56)-##* KCS(A|C)0#* KCD(A|C)0#* FJ####(A|B)*
      DL(1414|2416|3416) HCMS-* TIL3(0|1)# NOKIA-5110 NOKIA5110 OSL#####* (D|B)(A|C)(04|08|10|56)-1#*
      S(A|C|BA|BC)(15|18|23|40)-1#* HDSM-* MAN(7#|3##0|4##0|6##0)* EL(D|S)-###* EA-(EDIP|T###|W###|DIP)* ER(M|C)#####*
      @@(12864|19264|240128)* (HY|LM)(1602|2004|16255)* HLCP-*
    designators: LCD DISP OLED
    libraries: DISPLAY$ DISPLAY-(7SEGMENT|CHARACTER|GRAPHIC)$ DISPLAYS*
  - part: opto/laser_diode
    strong_words: laser diode, vcsel, laserdiode, diode laser, 激光二极管, レーザーダイオード
    libraries: DIODE-LASER$
    numbers: PLT(3|5)-* SPL-(P|L)L*
