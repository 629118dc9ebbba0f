title: Makers' numbering schemes
source: >-
  Written by a language model from its knowledge of the makers' catalogues, and tried against the descriptions and
  values that stand beside such numbers in public BOMs. Murata's size codes were checked against its catalogue
  C02E-16; no other table was checked against a maker's document. A code that is not listed here gives no value.
status: ours
# A named group of a pattern gives the column of that name. `codes` says how it is read: by a function of
# relcli/bom/recognition/schemes.py, by one of these tables, or by a table written in place.
tables:
  jis_voltage: >-
    0E=2.5 0G=4 0J=6.3 1A=10 1C=16 1D=20 1E=25 1V=35 YA=35 1H=50 1J=63 1N=75 1K=80 2A=100 2C=160 2D=200 2E=250 2V=350
    2G=400 2W=450 2H=500 2J=630 3A=1000 3D=2000
  metric_size: 0402=01005 0603=0201 1005=0402 1608=0603 2012=0805 3216=1206 3225=1210 4532=1812 5025=2010 5750=2220 6432=2512
  dielectrics: C0G=C0G NP0=C0G NPO=C0G X5R=X5R X6S=X6S X7R=X7R X7S=X7S X7T=X7T X8R=X8R X8L=X8L Y5V=Y5V
  tantalum_voltage: 002=2.5 2R5=2.5 004=4 006=6.3 6R3=6.3 010=10 016=16 020=20 025=25 035=35 050=50 063=63
schemes:
  - name: Murata GRM
    part: capacitor/ceramic
    starts: GRM GRT GRJ GCM GCJ GCD GCE GCG GCH GJM GQM
    pattern: G[A-Z]{2} (?P<chip_size>\d\d) \w (?P<dielectric>\w\w) (?P<rated_voltage>\w[A-Z]) (?P<capacitance>[\dR]{3}) [A-Z]
    codes:
      chip_size: 02=01005 03=0201 15=0402 18=0603 21=0805 31=1206 32=1210 43=1812 55=2220
      dielectric: 5C=C0G R6=X5R R7=X7R Z7=X7R C7=X7S C8=X6S D7=X7T F5=Y5V 7U=U2J R9=X8R L8=X8L
      rated_voltage: jis_voltage
      capacitance: coded_pico
  - name: Murata leaded
    part: capacitor/ceramic
    starts: RDE* RCE* RPE*
    pattern: R[A-Z]E (?P<dielectric>\w\w) (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3}) [A-Z]
    codes: {dielectric: 5C=C0G R7=X7R C7=X7S, rated_voltage: jis_voltage, capacitance: coded_pico}
  - name: Samsung CL
    part: capacitor/ceramic
    starts: CL##@
    pattern: CL (?P<chip_size>\d\d) (?P<dielectric>[A-Z]) (?P<capacitance>[\dR]{3}) [A-Z] (?P<rated_voltage>[A-Z])
    codes:
      chip_size: 02=01005 03=0201 05=0402 10=0603 21=0805 31=1206 32=1210 43=1812 55=2220
      dielectric: C=C0G A=X5R B=X7R X=X6S Y=X7S Z=X7T F=Y5V
      capacitance: coded_pico
      rated_voltage: S=2.5 R=4 Q=6.3 P=10 O=16 A=25 L=35 B=50 C=100 D=200 E=250 G=500 H=630 I=1000 J=2000 K=3000
  - name: TDK C
    part: capacitor/ceramic
    starts: C####@
    pattern: >-
      C (?P<chip_size>\d{4}) (?:(?P<dielectric>C0G|NP0|[XY]\d[A-Z])|JB|CH) (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3})
    codes: {chip_size: metric_size, dielectric: dielectrics, rated_voltage: jis_voltage, capacitance: coded_pico}
  - name: TDK CGA
    part: capacitor/ceramic
    starts: CGA?@# CGJ#@#
    pattern: CG[AJ] (?P<chip_size>\w) [A-Z]\d (?P<dielectric>C0G|NP0|X\d[A-Z]) (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3})
    codes:
      chip_size: 1=0201 2=0402 3=0603 4=0805 5=1206 6=1210 8=1812 9=2220
      dielectric: dielectrics
      rated_voltage: jis_voltage
      capacitance: coded_pico
  - name: TDK leaded
    part: capacitor/ceramic
    starts: FG##@ FK##@ FA##@
    pattern: F[AGK]\d\d (?P<dielectric>C0G|NP0|[XY]\d[A-Z]) (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3})
    codes: {dielectric: dielectrics, rated_voltage: jis_voltage, capacitance: coded_pico}
  - name: KEMET C
    part: capacitor/ceramic
    starts: C####@ C3##C
    pattern: >-
      C (?:(?P<chip_size>\d{4})|3\d\d) [CXSFTWYJ] (?P<capacitance>\d{3}) [A-Z] (?P<rated_voltage>\w) (?P<dielectric>[A-Z]) [A5]
    codes:
      capacitance: coded_pico
      rated_voltage: 7=4 9=6.3 8=10 4=16 3=25 6=35 5=50 1=100 2=200 A=250 C=500 B=630 D=1000 F=1500 G=2000 Z=2500 H=3000
      dielectric: G=C0G R=X7R P=X5R U=Z5U V=Y5V
  - name: AVX
    part: capacitor/ceramic
    starts: (0201|0402|0603|0805|1206|1210|1808|1812|1825|2220|2225)*
    pattern: (?P<chip_size>\d{4}) (?P<rated_voltage>\w) (?P<dielectric>[ACDGZWF]) (?P<capacitance>[\dR]{3}) [A-Z][A4] [T17Z]
    codes:
      rated_voltage: 4=4 6=6.3 Z=10 Y=16 3=25 D=35 5=50 1=100 2=200 V=250 7=500 C=600 A=1000 S=1500 G=2000
      dielectric: A=C0G C=X7R D=X5R G=Y5V Z=X7S W=X6S F=X8R
      capacitance: coded_pico
  - name: AVX KGM
    part: capacitor/ceramic
    starts: KGM##@ KAM##@
    pattern: K[AG]M (?P<chip_size>\d\d) [A-Z] (?P<dielectric>\w\w) (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3})
    codes:
      chip_size: 03=0201 05=0402 15=0603 21=0805 31=1206 32=1210
      dielectric: CG=C0G R5=X5R R7=X7R
      rated_voltage: jis_voltage
      capacitance: coded_pico
  - name: AVX leaded
    part: capacitor/ceramic
    starts: SR###@
    pattern: SR\d\d (?P<rated_voltage>\d) (?P<dielectric>[ACE]) (?P<capacitance>\d{3}) [A-Z]A
    codes: {rated_voltage: 5=50 1=100 2=200, dielectric: A=C0G C=X7R E=Z5U, capacitance: coded_pico}
  - name: Vishay K
    part: capacitor/ceramic
    starts: K###@
    pattern: K (?P<capacitance>\d{3}) [A-Z]\d\d (?P<dielectric>C0G|[XY]\d[A-Z]) (?P<rated_voltage>[A-Z])
    codes: {capacitance: coded_pico, dielectric: dielectrics, rated_voltage: F=50 H=100 K=200 L=500}
  - name: Yageo CC
    part: capacitor/ceramic
    starts: (CC|AC|CQ)####@
    pattern: >-
      [AC][CQ] (?P<chip_size>\d{4}) [A-Z]{2} (?P<dielectric>NP[O0]|[XY]\d[A-Z]) (?P<rated_voltage>\w) B[A-Z] (?P<capacitance>[\dR]{3})
    codes:
      dielectric: dielectrics
      rated_voltage: 4=4 5=6.3 6=10 7=16 8=25 9=50 0=100 A=200 Y=250 B=500 Z=630 C=1000 D=2000
      capacitance: coded_pico
  - name: Vishay VJ
    part: capacitor/ceramic
    starts: VJ####@
    pattern: VJ (?P<chip_size>\d{4}) (?P<dielectric>[A-Z]) (?P<capacitance>[\dR]{3}) [A-Z]{2} (?P<rated_voltage>[A-Z])
    codes:
      dielectric: A=C0G Y=X7R G=X5R V=Y5V H=X8R
      capacitance: coded_pico
      rated_voltage: Y=6.3 Q=10 J=16 X=25 A=50 B=100 C=200 P=250 E=500 L=630 G=1000
  - name: Taiyo Yuden
    part: capacitor/ceramic
    starts: (A|J|L|E|T|G|U|H|Q|S)MK###*
    pattern: (?P<rated_voltage>[A-Z]) MK (?P<chip_size>\d{3}) [A-Z-]? (?P<dielectric>BJ|B7|C6|C7|CG|CH|F) (?P<capacitance>[\dR]{3})
    codes:
      rated_voltage: A=4 J=6.3 L=10 E=16 T=25 G=35 U=50 H=100 Q=250 S=630
      chip_size: 042=01005 063=0201 105=0402 107=0603 212=0805 316=1206 325=1210 432=1812
      dielectric: BJ=X5R B7=X7R C6=X6S C7=X7S CG=C0G
      capacitance: coded_pico
  - name: Walsin or Fenghua
    part: capacitor/ceramic
    starts: (0201|0402|0603|0805|1206|1210|1808|1812|1825|2220|2225)*
    pattern: (?P<chip_size>\d{4}) (?P<dielectric>CG|[BNXF]) (?P<capacitance>[\dR]{3}) [A-Z] (?P<rated_voltage>[\dR]{3}) [CNL]T
    codes: {dielectric: CG=C0G N=C0G B=X7R X=X5R F=Y5V, capacitance: coded_pico, rated_voltage: coded}
  - name: Panasonic ECJ
    part: capacitor/ceramic
    starts: ECJ*
    pattern: ECJ-? (?P<chip_size>\w) [A-Z]{2} (?P<rated_voltage>\d[A-Z]) (?P<capacitance>[\dR]{3})
    codes: {chip_size: Z=0201 0=0402 1=0603 2=0805 3=1206 4=1210, rated_voltage: jis_voltage, capacitance: coded_pico}
  - name: AVX tantalum
    part: capacitor/tantalum
    starts: T(AJ|PS|PM|RJ|LJ|LN|CJ|AC|HJ)@#* TAP###@
    pattern: T[A-Z]{2,3} (?P<capacitance>\d{3}) [JKM] (?P<rated_voltage>\d{3})
    codes: {capacitance: coded_pico, rated_voltage: tantalum_voltage}
  - name: AVX F9
    part: capacitor/tantalum
    starts: F9##@
    pattern: F9\d (?P<rated_voltage>[01][A-Z]) (?P<capacitance>\d{3}) [KM]
    codes: {rated_voltage: jis_voltage, capacitance: coded_pico}
  - name: KEMET tantalum
    part: capacitor/tantalum
    starts: T(4|5)##@
    pattern: T\d{3}[A-Z] (?P<capacitance>\d{3}) [JKM] (?P<rated_voltage>[\dR]{3})
    codes: {capacitance: coded_pico, rated_voltage: tantalum_voltage}
  - name: Vishay tantalum
    part: capacitor/tantalum
    starts: (293|298|593|594|595|199)D#* TR3@#* TP3@#* TH3@#*
    pattern: (?:\d{3}D|T[RPH]3[A-Z]) (?P<capacitance>\d{3}) (?:X[059]|[KM]) (?P<rated_voltage>[\dR]{3})
    codes: {capacitance: coded_pico, rated_voltage: tantalum_voltage}
  - name: Panasonic electrolytic
    part: capacitor/aluminum
    starts: EE(E|U|V|H|F)* EC(A|E)*
    pattern: >-
      (?:(?:EE[EUVHF]|ECA)-? (?:[A-Z]{2})? | ECE-?[AV]) (?P<rated_voltage>\d[A-Z]) [A-Z]{0,2}?
      (?P<capacitance>\d[\dR]\d|R\d\d) (?!\d)
    codes: {rated_voltage: jis_voltage, capacitance: coded_micro}
  - name: Panasonic electrolytic
    part: capacitor/aluminum
    starts: EE(E|U|V|H|F)*
    pattern: EEE-? [FHT][A-Z] (?P<rated_voltage>[A-Z]) (?P<capacitance>\d[\dR]\d) [XU]A
    codes: {rated_voltage: J=6.3 A=10 C=16 E=25 V=35 H=50, capacitance: coded_micro}
  - name: Panasonic film
    part: capacitor/film
    starts: EC(Q|H|W|P)*
    pattern: EC[QHWP]-? [BEFHPUV][AD]? (?P<rated_voltage>[12][CEHGJW]|[246]) (?P<capacitance>\d{3}) [GHJKM]
    codes:
      rated_voltage: 1C=16 1H=50 1J=63 2E=250 2G=400 2W=450 2J=630 4=400 6=630
      capacitance: coded_pico
  - name: Panasonic POSCAP
    part: capacitor/tantalum
    starts: (2R5|4|6|10|16|20|25)T(PE|PB|PF|QC)#*
    pattern: (?P<rated_voltage>[\dR]++) T[A-Z]{2} (?P<capacitance>\d++) M
    codes: {rated_voltage: 2R5=2.5 4=4 6=6.3 10=10 16=16 20=20 25=25, capacitance: plain_micro}
  - name: Panasonic OS-CON or Rubycon
    part: capacitor/aluminum
    starts: (6.3|10|16|20|25|35|50|63|100)(ZL|YX|PX|PK|SVP|SEP|TZV|SGV)*
    pattern: (?P<rated_voltage>[\d.]++) [A-Z]{2,4} (?P<capacitance>\d[\dR.]*+) M
    codes: {rated_voltage: plain, capacitance: plain_micro}
  - name: Nichicon
    part: capacitor/aluminum
    starts: U@@#@ P@@#@ L@@#@
    pattern: '[UPL][A-Z]{2} (?P<rated_voltage>[012][A-Z]) (?P<capacitance>[\dR]{3}) [MK][A-Z]{2}'
    codes: {rated_voltage: jis_voltage, capacitance: coded_micro}
  - name: Chemi-Con
    part: capacitor/aluminum
    starts: E@@?#?#@ AP@@#?#@
    pattern: '[EA][A-Z]{2}[A-Z-] (?P<rated_voltage>\d[\dR]\d) [AEV][A-Z]{2} (?P<capacitance>[\dR]{3}) M'
    codes: {rated_voltage: coded, capacitance: coded_micro}

  - name: Yageo RC
    part: resistor/film
    starts: (RC|RT|RL|RE|AC|AF|AA|AT|SR|RV|PE|PT|PA|PF)####@
    pattern: '[A-Z]{2} (?P<chip_size>\d{4}) [A-Z][RK] [A-FM-]? (?:07|10|13|7[DWT]) (?P<resistance>\d+[RKM]\d*) [LP]?(?![\dRKM])'
    codes: {resistance: coded}
  - name: Yageo leaded
    part: resistor/film
    starts: (MFR|CFR)*
    pattern: '[MC]FR (?P<rated_power>-\d\d|\d\w\w) [BDFGJ][BRT][A-F-]? (?:52|73|26)- (?P<resistance>\d+[RKM]\d*)'
    codes: {rated_power: -25=0.25 -50=0.5 100=1 200=2, resistance: coded}
  - name: Yageo array
    part: resistor/network
    starts: (YC|TC)###-
    pattern: '[YT]C\d{3} -[FJ]R-07 (?P<resistance>\d+[RKM]\d*) L'
    codes: {resistance: coded}
  - name: Samsung RC
    part: resistor/film
    starts: (RC|RT|RL|RE|AC|AF|AA|AT|SR|RV)####@
    pattern: RC (?P<chip_size>\d{4}) [DFGJ] (?P<resistance>[\dR]{3,4}) [CE]S
    codes: {chip_size: metric_size, resistance: coded}
  - name: Vishay CRCW
    part: resistor/film
    starts: CRCW* TNPW####* RCS####* RCA####* RCG####*
    pattern: '[A-Z]{3,4} (?P<chip_size>\d{4}) (?P<resistance>[\dRKM]{4}|\d{3}) [A-Z]'
    codes: {resistance: coded}
  - name: Vishay WSL
    part: resistor/film
    starts: WSL*
    pattern: WSL[A-Z]? (?P<chip_size>\d{4}) (?P<resistance>[\dRL]{5}) [A-Z]
    codes: {resistance: coded}
  - name: Vishay Beyschlag
    part: resistor/film
    starts: MC(S|T|U|A)####* MM(U|A|B)0###* M(BA|BB|BE)0###* MRS(16|25)* SFR(16|25)*
    pattern: (?:MC[STUA] (?P<chip_size>\d{4})|[MS][A-Z]{2}\w{4}) [0M][A-E0] (?P<resistance>\d{4}) [BCDFJ]
    codes: {resistance: coded}
  - name: Vishay CMF
    part: resistor/film
    starts: CMF##*
    pattern: CMF\d\d (?P<resistance>(?=\d*[RKM])[\dRKM]{6}) [A-Z]
    codes: {resistance: coded}
  - name: Panasonic EXB
    part: resistor/network
    starts: EXB*
    pattern: EXB-? \w\wV (?P<resistance>\d{3}) J
    codes: {resistance: coded}
  - name: Panasonic ERJ
    part: resistor/film
    starts: ERJ* ERA*
    pattern: >-
      ER[JA]-? (?:[UPSH][AB0]?)? (?P<chip_size>1G|14|12|1T|[2368]) [A-Z]{0,3}? [BDFGJW0] (?P<resistance>\d[\dR]{2,3}|R\d{2,3}) (?!\d)
    codes: {chip_size: 1G=0201 2=0402 3=0603 6=0805 8=1206 14=1210 1T=2512, resistance: coded}
  - name: Stackpole RMCF
    part: resistor/film
    starts: RMCF####@ RNCF####@ RNCP####@
    pattern: R[A-Z]{3} (?P<chip_size>\d{4}) [A-Z][TG][A-Z]? (?P<resistance>\d[\dRKM]{3})
    codes: {resistance: coded}
  - name: KOA RK73
    part: resistor/film
    starts: RK73@ RN73@
    pattern: R[KN]73[A-Z] (?P<chip_size>\d[A-Z]) T (?:T[A-Z]{1,2}) (?P<resistance>[\dR]{3,4}) [A-Z]
    codes: {chip_size: 1F=01005 1H=0201 1E=0402 1J=0603 2A=0805 2B=1206 2E=1210 2H=2010 3A=2512, resistance: coded}
  - name: Rohm MCR
    part: resistor/film
    starts: MCR##*
    pattern: MCR (?P<chip_size>\d{2,3}) [A-Z]{3} [DFJ] X? (?P<resistance>[\dR]{3,4})
    codes: {chip_size: 004=01005 006=0201 01=0402 03=0603 10=0805 18=1206 25=1210 50=2010 100=2512, resistance: coded}
  - name: Bourns CR
    part: resistor/film
    starts: CR####-
    pattern: CR (?P<chip_size>\d{4}) -[FJ][XW/]- (?P<resistance>[\dR]{3,4}) [EG]
    codes: {resistance: coded}
  - name: Uniroyal
    part: resistor/film
    starts: (0201|0402|0603|0805|1206|1210|1808|1812|1825|2220|2225)* 2010W* 2512*
    pattern: (?P<chip_size>\d{4}) (?P<rated_power>W\w|1W) [DFGJ] (?:(?P<resistance>\d{4})|\d{3}[JKLMN]) T
    codes: {rated_power: WM=0.05 WG=0.0625 WA=0.1 W8=0.125 W4=0.25 W2=0.5 1W=1, resistance: coded}

  - name: Murata resonator
    part: crystal/resonator
    starts: CST(CE|CR|NE|LS|CC|NR)#*
    pattern: CST[A-Z]{2} (?P<frequency>\d{1,2}M\d{1,2}) [A-Z]
    codes: {frequency: coded}

  - name: STM32
    part: ic/microprocessor
    set: {bits: 32, technology: mos}
    starts: STM32(F|L|G|H|C|U)#*
    # The letter gives the pins of the QFP and QFN packages only.
    pattern: STM32[A-Z]\d\w\w (?P<pins>[KCRVZI]) \w [TU]
    codes: {pins: K=32 C=48 R=64 V=100 Z=144 I=176}
  - name: 24-series EEPROM
    part: ic/memory
    set: {style: eeprom, technology: mos}
    starts: 24(LC|AA|FC|C)#* (AT|M|CAT|BL|FT|ST|K|X|ZD)24C#* M24#*
    pattern: '[A-Z]{0,3}24[A-Z]{0,2} (?P<bits>0[1248]|16|32|64|128|256|512|1024) (?!\d)'
    codes: {bits: kibi}
  - name: 25-series flash
    part: ic/memory
    set: {style: flash, technology: mos}
    starts: (W|GD|BY|P|PY|EN|FM|XM|ZB|ZD)25(Q|VQ|QH|LQ)#* W25X#*
    pattern: '[A-Z]{1,2}25(?:[VL]?Q|QH|X) (?P<bits>\d{2,3}) (?!\d)'
    codes: {bits: 05=512K 10=1M 20=2M 40=4M 80=8M 16=16M 32=32M 64=64M 128=128M 256=256M 512=512M}
  - name: Serial flash
    part: ic/memory
    set: {style: flash, technology: mos}
    starts: IS25(LP|WP)#* S25F(L|S)#* MT25Q(L|U)#* N25Q#* SST2(5|6)VF#*
    pattern: '[A-Z]{1,3}2[56][A-Z]{1,2} (?P<bits>\d{3}|0[12]G) (?!\d)'
    codes: {bits: 010=1M 020=2M 040=4M 080=8M 016=16M 032=32M 064=64M 128=128M 256=256M 512=512M 01G=1G 02G=2G}
  - name: Macronix flash
    part: ic/memory
    set: {style: flash, technology: mos}
    starts: MX25(L|U|R|V)#*
    pattern: MX25[LURV] (?P<bits>128|256|512|[248]0|16|32|64) \d\d [A-Z]
    codes: {bits: 20=2M 40=4M 80=8M 16=16M 32=32M 64=64M 128=128M 256=256M 512=512M}
  - name: Parallel flash
    part: ic/memory
    set: {style: flash, technology: mos}
    starts: SST39(SF|VF|LF)0* AM29F0*
    pattern: '[A-Z]{2,3}[23]9[A-Z]{1,2} (?P<bits>0[124]0) (?!\d)'
    codes: {bits: 010=1M 020=2M 040=4M}
  - name: 25- or 28-series EEPROM
    part: ic/memory
    set: {style: eeprom, technology: mos}
    starts: 25(LC|AA)#* (AT|CAT|X|)28C#* M95#*
    pattern: '[A-Z]{0,3}(?:25LC|25AA|28C|95) (?P<bits>16|64|128|256|512|1024) (?!\d)'
    codes: {bits: kibi}
  - name: 27-series EPROM
    part: ic/memory
    set: {style: eprom, technology: mos}
    starts: (AT|M|AM|TMS|NM|)27C#*
    pattern: '[A-Z]{0,3}27C (?P<bits>\d{2,4}) (?!\d)'
    codes: {bits: 16=16K 32=32K 64=64K 128=128K 256=256K 512=512K 010=1M 020=2M 040=4M 1001=1M 2001=2M 4001=4M 080=8M}
  - name: Serial FRAM
    part: ic/memory
    set: {style: fram}
    starts: FM2(4|5)(CL|L|W)#* MB85R(C|S)#*
    pattern: (?:FM2[45][A-Z]{1,2}|MB85R[CS]) (?P<bits>04|16|64|128|256|512) (?!\d)
    codes: {bits: kibi}
  - name: DRAM
    part: ic/memory
    set: {style: dram, technology: mos}
    starts: MT4(0A|1J|1K|6V|6H|7H|8LC|8H)#* AS4C#* NT5(CB|CC|TU|AD)#*
    pattern: (?:MT4\d[A-Z]{1,2}|AS4C|NT5[A-Z]{2}) (?P<bits>\d{1,4}M(?:4|8|16|32)) (?!\d)
    codes: {bits: words_by_width}
