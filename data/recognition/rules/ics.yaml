title: Integrated circuits. Mixed-signal, power and line-interface parts count as linear
source: >-
  General knowledge of makers' ranges, of distributors' wording and of the KiCad, Eagle, Altium and EasyEDA libraries,
  written by a language model, and developed on public BOMs and on the part names, descriptions and footprints of
  KiCad 6's libraries and demos. The families were not checked one by one against datasheets.
status: ours
rules:
  - part: ic
    strong_words: >-
      ic, integrated circuit, integrierte schaltung, circuit integre, 芯片, 集成电路, 集積回路, 집적 회로, микросхема, driver,
      treiber, 驱动器, ドライバ, 드라이버
    words: controller, transceiver, tranceiver, txrx, xcvr, 控制器, 收发器, コントローラ, トランシーバ, 컨트롤러
    weak_words: asic, interface, receiver, transmitter, i2c, spi, monitor, converter
    packages: >-
      (L|T|V|P|HT|HL|M|E|)QFP* (V|W|T|U|HV|DHV|X|A|P|)QFN* (F|T|U|V|LF|TF|VF|C|CA|DS|NF|FC|)BGA*
      (T|HT|V|M|Q|S|TS|HTS|VS|ES|H|TV|E|HS)SOP* LFCSP* WLCSP* PLCC-(20|28|32|44|52|68|84) PLCC(20|28|32|44|52|68|84)
      SOIC* SOP* SO-(14|16|20|24|28) SO(14|16|20|24|28) DIP-(14|16|18|20|24|28|32|40) DIP(14|16|18|20|24|28|32|40)
      DIL(14|16|18|20|24|28|32|40) PDIP* LGA* MLF* MLP* LLP* PG-(DSO|SSOP|TSDSO)* CERDIP* CDIP* CSP* UCSP* WLP* US8*
      VSSOP* MAPBGA* MICRO(8|10) PENTAWATT* MULTIWATT*
    weak_packages: >-
      SO-8 SO8 SO08 DIP* DIL* (W|V|U|T|X|)DFN* (W|V|U|X|)SON* SOT-23 SOT23 SOT-25 SOT25 SOT-223 SOT223 SOT-89 SOT89
      SOT-353 SOT353 SC-70 SC70 SOT95P* TSOT* TO-92 TO92 TO-220 TO220 TO-252 TO252 TO-263 TO263 X(1|2)SON*
    numbers: 5962-#* 5962(R|F|H|L|P|D)#* (J|)M38510*
    designators: U IC DD DA
    weak_designators: N VR REG
    libraries: INTERFACE$ INTERFACE-(USB|UART|HDMI|HID|TELECOM)$ AUDIO$ VIDEO$ DRIVER-DISPLAY$ TIMER$
  - part: ic
    weight: 1
    libraries: PACKAGE-(BGA|CSP|DFN|DIP|LCC|LGA|QFP|SIP|SO)* HOUSINGS-*
  - part: ic
    set: {technology: mos}
    qualifiers: cmos, hcmos
  - part: ic
    set: {technology: bicmos}
    qualifiers: bicmos

  - part: ic/linear
    strong_words: >-
      op amp, operational amplifier, amplifier, comparator, regulator, ldo, vreg, ic reg, voltage reference, shunt
      reference, vref shunt, shunt vref, ic vref, opv, operationsverstarker, verstarker, komparator, spannungsregler,
      schaltregler, amplificateur, regulateur, comparateur, 运算放大器, 运放, 放大器, 比较器, 稳压器, 稳压芯片, 电压基准, 电源芯片, 电源管理, オペアンプ,
      コンパレータ, レギュレータ, 増幅器, 연산 증폭기, 증폭기, 비교기, 레귤레이터, gate driver, ic gate drvr, gate drvr, led drvr, mtr drvr, ic pwr
      switch, ic batt, ic curr, ic offline, ic amp, ic inst amp, ic comp, ic transceiver half, ic transceiver full,
      magnetic switch omnipolar, magnetic switch unipolar, 电机驱动, 电池管理, 充电管理, 栅极驱动, mosfet driver, led driver, motor
      driver, stepper driver, line driver, relay driver, half bridge driver, h bridge, load switch, power switch ic,
      analog switch, rf switch, ic switch, power distribution switch, high side switch, low side switch, usb switch,
      sp3t switch, analog multiplexer, ideal diode, e fuse, hot swap, battery charger, charge controller, charge
      management, battery management, battery protection, battery monitor, fuel gauge, power management, pmic, charge
      pump, step down, step up, buck converter, boost converter, buck controller, boost controller, pwm controller,
      switcher, supervisor, supervisory, voltage detector, reset ic, analog to digital, digital to analog, a d
      converter, d a converter, codec, analog front end, anlg front end, digital potentiometer, digital pot, dgtl pot,
      digipot, current sense amplifier, current monitor, power monitor, temperature sensor, temp sensor, sensor
      temperature, humidity sensor, pressure sensor, hall sensor, hall effect, current sensor, light sensor, optical
      sensor, accelerometer, gyroscope, magnetometer, synthesizer, digital attenuator, step attenuator, digital
      isolator, dgtl iso, can transceiver, rs485 transceiver, rs232 transceiver, rf transceiver, darlington array,
      transistor array driver, 温度传感器, 模数转换, 数模转换, 模拟开关, 温度センサ, 온도 센서, 三端子, 三端稳压, 线性稳压, 降压, 升压, 音频功放, 전압 레귤레이터,
      festspannungsregler, instrumentation amp, regulator linear, regulator switching, gas gauge, ic supervisor, ic pwr
      mgmt, ic pwr drvr, ic hot swap, current shunt monitor, shunt monitor, or ctrlr, ic rf txrx, ic rf amp, ic rf
      switch, to digital converter, fan controller, speed controller, port controller, pd controller, motor controller,
      ic analog switch, ic audio, ic sensor, gain block, low side driver, high side driver, fet driver, igbt driver,
      igbt gate, half h driver, full bridge driver, haptic driver, transformer driver, sink driver,
      constant current driver, smps controller, pfc controller, mode controller, flyback controller, resonant
      controller, oring controller, high side power switch, low side power switch, current limit switch, current limited
      switch, reflective switch, absorptive switch, crosspoint, off line switcher, topswitch, linkswitch, tinyswitch,
      innoswitch, profet, lin transceiver, can bus transceiver, can fd transceiver, rs485 rs422, rs422 rs485, line
      receiver, rms to dc, voltage to frequency, sample and hold, analog multiplier, voltage converter, reset monitor,
      reset generator, cell monitor, capacitor discharge, headphone buffer, pulse width
      modulator, video filter, active filter, microprocessor reset, spdt rf switch, rf spdt switch, gaas spdt switch
    words: >-
      adc, dac, lna, pll, vco, buck, boost, timer, imu, vref, mixer, detector, charger, low dropout, ota, opamp, supply
      monitor, barometer, baro, gyro, accel, rail to rail, ldos, adcs, dacs, thermometer,
      motion tracking, energy metering
    weak_words: sensor, amp, dc dc, watchdog, 传感器, センサ, 센서, capteur
    qualifiers: >-
      linear, analog, rs485, rs422, rs232, lvds, pwm, pfc, smps, off line, dc dc converter, switched capacitor, half
      bridge, stepper, audio, lin, current source, class d, undervoltage, virtual ground, motor drive, reset circuit,
      voltage monitor, power switch, spdt, spst, mux, vca, bridge driver, power factor, synchronous rectifier,
      thermocouple, reference, battery, dc to dc
    numbers: >-
      LM##* LM###* LM####* LM40(30|40|41|50|51) LM(V|C|H|P|R|T|S|X|G|K|Z)##* LF(25|35|39|41|44|33|50)#*
      LP(2|3|4|5|8)###* LPV###* TL(0|1|2|3|4|5|7)##* TL(V|C|E)###* OP(A|)##* INA###* THS####* PGA###* VCA###* XTR###*
      REF##* BUF6##* DRV###* TP(S|A|L)####* TPS7(A|B|H)#* TPS(1|2|4)H* TAS####* TMP###* TMP(35|36|37|75) TMUX####*
      TS(3|5|12)(A|USB)#* TS(V|X|Z|H|B|C|U)###* TS(27|32|39|91|92|95|97)# UC(2|3)###* UCC####* BQ#####* ADS####*
      ADC(0|1|3)##* DAC###* PCM####* AMC1###* AFE####* TRF##* CC(1101|1120|1125|1200|2500|259#)* TCAN###* THVD####*
      TRS(F|)###* SN65(HVD|LVDS|LBC|C|176|0)* SN75(176|179|HVD|ALS|4410|45#)* SN650#* DS(26|90)@* AM26(C|LS|LV)3#*
      HDC####* OPT###* LDC####* FDC(1004|2112|2114|2212|2214) AD(2|5|6|7|8|9)##*
      AD(A|G|L|M|P|R|T|F|N|E|UM|XL|XRS|IS|CMP|AU|RF|V)###* SSM2###*
      HMC###* LT(1|3|4|6|8)###* LTC####* MAX###* DG(2|3|4|9)##* ICL(3|7|8)###* ISL#####* ISL####* HI(N|P)###* CA3###*
      EL(2|4|5|7|8)###* MCP(1|3|4|6|7|9)###* MCP(60|61)#$ MCP(60|61)#(-|T)*
      MCP(100|101|102|111|112|120|121|130|131|809|810)* MCP(2003|2004|2021|2542|2551|2558|2561|2562)* MIC####*
      MIC8(09|10|11|12)* TC(1|2|4|7)###* TC(54|72|74|77)@* ATA6###* PAC1###* EMC(1|2)###* HV(5|9)###* NC(P|V|S)###*
      FAN####* FSA###* FSUSB##* FPF####* CAT(8|4)##* CAT5###* MC(1|3)(3|4)###* MC(78|79)(#|L|M)* MC14(58|96|88|89)
      (78|79)(L|M|S)## (L|UA|KA|LM|NJM|CJ|ME|AN|KIA|TS)(78|79)(L|M|S|)(05|06|08|09|10|12|15|18|24|33)
      L(293|297|298|200|272|165) L(4|5|6|7|9)###@* L(4|5|6)9##$ LD(1|2|3)###* LD(L|K|O|LN)###* VN(H|Q|D|N|P)#* VIPER##*
      TDA####* TEA####* TJA1###* UJA1###* PCA82C25#* LIS(2|3)@* LIS3##* LSM(3|6|9)* L3G(D|4)* LPS(2|3)#H* HTS221
      VL(53|61)* IIS#@* ISM330* MPU-(6|9)###* MPU(6|9)###* ICM-#####* ICM#####* BM(E|P|I|A|M|X|G)###* BNO0##* MMA####*
      FX(OS|AS|LS)####* MAG3110 MPX(V|H|A|M|)####* MPL(115|3115)* MS5(6|8)##* DPS3##* KX(0|1|T)#* QM(C|I)####* SHT(C|)#*
      SGP##* STS(2|3|4)#* AHT(1|2)#* HTU2#* SI70##* SI11##* SI4(0|3|4|7)##-* SI8(2|3|4|6|7|9)##* DS18(B|S|)2#*
      DS16(21|31)* TSL2###* TCS3###* VEML####* VCNL####* APDS-* BH17##* CCS811* MLX9####* AS5(0|1|6)##* ACS7##*
      A(1|3|4|5)9##* A13(01|02|24|25|26)* A(3144|1101|1104|1120) SS(49|41|44)#* SS49E AH(1|3|4)##*
      (AMS|AZ|LM|LD|NCP|TLV|AP|CJ|BL|SPX|REG|ZLDO|IFX)1117* AP(2|3|6|7)###* AZ(431|432|1084|34063)* AL(8|5)###* PAM####*
      ZX(CT|LD|RE|SC|GD)###* SPX####* SP(3232|3485|485|232|3243|3222|6201|6205)* XC(6|9)###* XC61@* RT(6|7|8|9)###*
      MP(1|2|3|4|5|6|8|9)###* MPQ####* SY(6|7|8)###* ME(2|4|6)###* HT7(1|3|5|8)##* SGM####* TP(4|5)###*
      MT(3608|3410|2492)* XL(1|2|4|6|7)###* IP(2|5)###* CN3###* DW01* AXP###* ETA####* TMI####* JW5###* LN####*
      RS(6|8)##* GS8###* HX(711|710|7027)* CS(4|5)###* WM8###* ES(7|8|9)###* AK(4|5|8|09)###* SGTL5000* NAU####*
      UDA13##* PT(2399|4115|8211)* NS(4|8)###* SIT(1|3|6)###T* SIT(3232|3485|3088)* CA-IS3* NSI8* JRC####*
      BA(0|1|3|4|6)###* BD(4|5|6|7|8|9)###* ITS4#* VN(5|7)@#* VN7###* T(LV|PS)M#* BU(4|7)###* S-(1|8)###* R1(1|2|5)##@*
      RP(1|4|5)##@* TCR#@* TCK###* TB(6|9)###* TB67* TBD62* TA(7|8)###* TMC####* HR4988* AOZ####* IR(S|)2###*
      IR(3|4)###* BT(S|N|T)####* TLE####* (1|2)ED@* ICE#@* TNY###* LNK###* TOP2##* EG2###* FD6288* CH22(1|4)* FUSB30#*
      HUSB###* SKY#####* RF(FC|X|SA|SW|MD)####* PE4###* MGA-* ALM-* QP(A|L|C)####* TQP#* SPF5###* (P|G)SA4* PGA-10#*
      GALI-* MAAL* MASW* AS1(69|79)* SX12##* SX130#* NRF24L01* NRF905* SI44##* AT86RF* LMS(6|7)00#* R820T* DW(1|3)000*
      MFRC###* PN5##* ST25R* SSI21##* AS33(10|20|30|40|60)* CEM33##* V2164* THAT####* XR2206*
      (TLC|ICM|LMC|TS|NA|SA|SE)(555|556|7555|7556)* WS28(01|11)* IS31FL* AW9###* STP(08|16)@P*
      ST(1S|1L|232|3232|485|3485|BC|C31|M6|M80|M81|SPIN|USB|MPS|LQ|MPE|WD)* NJ(M|U)###* NJW(1|4)###* TPA###*
      LF(18|25|33|50)@* LF(18|25|33|50)$ L6(2|3|4|5|9)## L9### FP6###* OB2###* RDA5###* MN3(0|1|2)0# BL3(1|2)0# UPC###*
      LA(1|3|4|6|7)###* KA(2|3|7)###* KA3## KIA(70|78|79|43)#* HA17###* M52## XPT####* TSC2###* AS1117* BL(8|9)###*
      BL09##* CE(6|8)###* TX4###* SC8(7|8|9)##* SW(3|6)###* LGS####* EA30##* SLM2###* EG3###* HLW8###* ATM90E*
      U2(0|2)##B TCA(440|785|965) TBA###* TAA###* SAA1###* ZMR###* TAR5S* AP1###* TL(S|F|I)###* MPM3###* INN3###*
      SM(2|7)08#* BP(1|2|3|5|9)###* ISO1## TMCS1###* TMAG####* MT6(7|8)##* OH(1|4)##* US(1881|5881) FS312* HY2###*
      PS7516* QX(2|5|7|9)###* YX8###* SX13##* JW(1|3)###* PW(2|4|5|6)###* CH21(3|7)* DS44##* CAT6###* NCN5###* TPT###*
      SCT2###@* BTS###* VNS#* AS(1|3)###* G5###@* APW####* APL####* UP(1|7|9)###* RS(2|3)###* LR(1|9)1##*
      MD(53|73|75)##* SE8###* LPM####* SC(1|4)###@* ACT(2|4|8)###* RK8(0|1)#* PF(0100|3000|8100)* STPMIC* NPM1###*
      NRF21540* ZSC3###* ADXL###* SSI2###* LMG####* UCD####* CLC###* MAX#####* NSD####* NSI(1|6)###* TDC####* IQS###*
      SI4(6|7)0# SI47(3|4|6|8|9)# ISO(W|)(1|6|7)(0|1|2|4|5|6|7|8)## ISO(W|)(13|73)(1|2|3|4)# ISO(3|5)(0|4|5|8)##
      BG(U|S)##* BGA(2|5|6|7|8|9)##@* BGA(2|3|6|7)### LX(7|8)###* APX8##* DAC#####* LV1####* IS31(AP|LT|BL)*
      SIP(1|2|3|4)####* HE(3|9)###* HR8###* MC34(4|8)# MSGEQ7* MMC(3|5)###* HT(77|86|87)## TM18## PT(2|4)### MBI5###
      SM16### (SC|FM|NS|TC)8002 AT8### RZ78## MX1(5|6)## CC6### SC7A## SPL06 HP20#B XGZP#### SDP(3|8)#* ENS(160|210)
      TMP20 DS28EA00
      LTR-(303|329|390|553|559)* P(M|A)W3### ADNS-#### MA(7|8)##G* KTH#### HAL### TLIN#### CYPD#### COS#### TP1###
      LME49### DS18(1|3)# CJ43(1|2) TLA#### TPL#### TPSM##### TMCS#### LMP##### ADE7### ADE9###
      BD##(IA|IC|HA|HC|GA|GC|KA)#* BL40##* STK###* TFA9###* MA12###* LH00##* LF(1|2|3)(1|4|5|9)#
      LF(12|15|18|25|27|33|35|47|50|60|80|85|90|120) MPY###* MPY6## AD(1|3|4)##* AP9###* AS8###* BQ2###* DS27##*
      DS1(2|8)(67|68|03|04|06|08|81|82) LC709###* MIC###* AAT####* AUIPS####* AUIR(S|)####* IPS###* IR11###* IR7(1|3)0#
      IRS###*
      BTS##@* BT(F|G|M)####* ITS###* STGAP* (1|2|6)ED#* PM(6|8)###* NC(D|L)####* NCR###* SM72###* PE(2|3)####*
      MCP1#@#* MCP(3|4)#@#* MCP6@#* MCP20(2|5)#* LM(D|F|Q|U)###* TMC###* AMT49* ZXBM* SLA7###*
      DS(75|78|88|89|96|34|36|14)C## DS(78|88|96|36|14)## SN75(1|LBC|LVDS|C)#* TS3@#* TS3DS* CBTL0* X9(C|#)##*
      CAP(0|2|3)##D* TCM8(0|1|2)#* (G|P|L)(V|H)A-##* PGA-##* ERA-#(SM|+|$) MAR-#* SG(A|L|C)(-|)####*
      (K|M)SW(A|HA|)(2|)-#* ADE(X|)-#* LT(2|5)###* LTC###* LT###@* BD(#|J)#(F|G|H|I|K)(A|C|D)#* BD#@###* BD4(8|9)@#*
      IFX#####* LD0###* LK11#* LR(8|12)(N|K)* HV###* CAT3###* APE####* FS(BH|DH|DL|DM|L|Q|GM|CQ|FR)#*
      KA(1|5)(H|L|M|Q)0#* LD(5|7)###* SC3(3|4)063* TOP###* LYT####* PFS7###* DPA42#* SA6(0|1|3)# A1(1|2)##(L|E)@*
      A32##(L|E)@*
      AK(7|9)###* IST8###* MA73# SM3##@T* KX(2|3)##* KXT@#* BM(F|C)###* MP(X|3)@@#* MPX@@@#* PCT20##* TSIC###*
      STTS###* STLM##* MC(33|34)@#* ST(1|2|8)@##* STC(31|40)## LD(F|S|CL)###* RT(4|5)### NX(3|5|20)(L|P|V)#*
      SI(C|P)###* ZL(DO|)####* ZXTR#* AP(1|2|3|6)####* AZ(2|3|7)###* MAX#@* OPA@* TLS###* TPS#@#* UA(7|9)##* NE(5|6)##
      XL(3|8)###* TSM1##* LB1###* LV8###*
    libraries: >-
      AMPLIFIER-* ANALOG$ ANALOG-(ADC|DAC|SWITCH)$ BATTERY-MANAGEMENT$ COMPARATOR$
      DRIVER-(FET|LED|MOTOR|RELAY|TEC|HAPTIC)$ INTERFACE-(CAN|CURRENT|LINE)* POTENTIOMETER-DIGITAL$
      POWER-(MANAGEMENT|SUPERVISOR)$ RF-(AMPLIFIER|MIXER|SWITCH|AM-FM)$ REFERENCE-* REGULATOR-* TIMER-PLL$
      SENSOR-(CURRENT|ENERGY|HUMIDITY|MAGNETIC|MOTION|PRESSURE|TEMPERATURE)$
  - part: ic/linear
    weight: 3
    numbers: (78|79)(05|06|08|09|12|15|18|24)$ 55(5|6)$ 741$ 1117-#*
  - part: ic/linear
    set: {technology: bipolar}
    numbers: >-
      LM(124|158|224|258|324|358|2902|2904|139|239|339|193|293|393|2901|2903|111|211|311|301|308|318|741|747|833|386|1458|13700|117|217|317|337|338|350|723|335|336|385|334|35|555|556|567|1117|1084|1085|1086|2940|2941|2575|2576|2577|2595|2596|3914|3915)
      (L|UA|KA|LM|MC|NJM)(78|79)(L|M|)(05|06|08|09|10|12|15|18|24|33) (AMS|LD|AZ)1117* TL43(1|2)
      NE(555|556|5532|5534|567|570|571|592|602|612) SA(5532|5534|602|612) UA(741|723|733)
      (RC|NJM|JRC|BA)(4558|4560|4580|2068|5532) OP(07|27|37) MC3(3|4)063 MC3307(8|9) ULN2(0|8)0# ULQ200# UDN298#
      LP295(0|1) L(293|297|298) SG352(4|5) TL494 UC(2|3)84#
  - part: ic/linear
    set: {technology: mos}
    numbers: >-
      MCP6(0|1|2|4|5|V)#* LMC6###* LMC66# TLC(27|55)#* ICM755# ICL766# MAX(232|3232|485|3485|202) DG4## ADG###*
      XC62##* MCP170#* TC44(2|6)#*

  - part: ic/logic
    strong_words: >-
      logic gate, nand gate, nor gate, and gate, or gate, xor gate, ic gate, ic ff, ic buf, ic buffer, ic latch, ic
      translator, flip flop, shift register, schmitt trigger, bus transceiver, bus tranceiver, bus transcvr, bus buffer,
      bus switch, level shifter, level translator, voltage translator, io expander, i o expander, gpio expander, port
      expander, real time clock, clock buffer, clk buffer, clock generator, clk generator, usb bridge, usb to uart, usb
      uart, usb to serial, usb hub, hub controller, ethernet controller, can controller, ethernet phy, physical layer
      transceiver, ethernet switch, lcd controller, schieberegister, logikgatter, porte logique, 逻辑门, 触发器, 移位寄存器, 锁存器,
      反相器, 译码器, 电平转换, 实时时钟, シフトレジスタ, ロジック, 시프트 레지스터, ic sr, ic trnsltr, ic xltr, txrx non invert, ic d type, ic xpndr,
      port hub, ic inverter, ic counter, ic multivibrator, d type latch, line buffer, magnitude comparator, identity
      comparator, buffer line driver, buffer and line driver, buffers and line drivers, xnor gate, buffer gate, ethernet
      transceiver, translating transceiver, jitter attenuator, clock multiplier, fanout buffer, usb serial, usb 2 0 hub,
      usb 3 0 hub, usb phy, priority encoder, segment driver, segment decoder, storage register
    words: inverter, multiplexer, demultiplexer, decoder, multivibrator, fifo, rtc, phy, monostable
    weak_words: buffer, counter, latch, logic, uart
    numbers: >-
      (SN|DM)(74|54)##* 74(X|XX)##* PCA9###* TCA(4|6|9)###* PCF(2|8)###* PCA2####* PCAL####* MCP23(0|S)##*
      MCP2(200|210|221|515|517|518)* MCP794##* SX150#* TX(B|S|U)0###* LSF0###* NT(S|B)0###* FXMA###* NLSX####* GTL2###*
      P82B###* FT(2|4|6|8)##* CP21(0|1)#* PL2303* USB(2|3|5)###* USB4(6|7|9)##* TUSB###* GL(82|85)#* FE1.1* SL2.1*
      CY7C65###* MAX(3421|3100|3107|7219|7221|7300|7301|731#)* SC1(6|8)IS###* XR(16|17|20|21)@* (ST|TL)16C###*
      LAN(7|8|9)###* KSZ####* DP83###* TLK1##* RTL8(1|2|3)##* W5(1|2|3|5)00* W6100* ENC(28|424|624)J* IP1(01|75)@*
      AR803#* 88E####* VSC8###* ADIN####* DM9###* SJA1(000|105)* WG(I|)2##* AX88###*
      DS(1302|1307|1337|1338|1339|1340|3231|3232|3234|2482|2413|2408)* RV-(1805|3028|3029|3032|8263|8803)* RX(-|)8###*
      RX8###* M41T##* BM8563* AB(08|18)#5* ISL12(08|0##)* SI53###* SI53##@* CDC(E|M|V|LVC|LVD|LVP)###* LMK0####*
      CY2(2|3)###* ICS###* IDT(2|5|8|9)###* IDT74* 5P49V* NB(3|6|7)@* MC10(0|)E(P|L)* SY(10|89)* ATECC###* ATSHA204*
      SE05#* SLB96##*
      TM16##* HT16(K33|21)* TPIC6@* TFP4(01|10)* PI(3|4|6|7)@* MPR121* TTP22#* CAP1(1|2)##* 82C##*
      CH(340|341|342|343|344|347|330|334|375|376|395|44#|9###)* W65C(21|22|51)* (MC|HD|EF)6(8|3)(21|40|45|50)
      MC68B(21|40|50) (R|MOS|SY)65(20|22|26|32|51) 82(37|51|53|54|55|59|79|84|88)@ AY-3-891#* YM(2|3)###* YMF###*
      SN76489* TMS99(1|2)#* V99(38|58) Z84C(2|3|4)0* Z85(C|2)30* HD3SS* SII9###* IT66###* ADV7###* TC358###* ASM1###*
      VL8(0|1|2)#* JMS5##* PEX8###* BCM5####* I2(10|11|25|26)(-|A|I|V)* YT85##* SR8201* KS0066* 9(DB|FG|ZX)@* TCA8418*
      SN65DSI* DS90U(B|H)* PTN3###* LT(8|9)###(B|UX)* AT7456* MAX7456* TLK###* RTS5###* STUSB03* NLV(74|17|14)*
      16(C|)55(0|2) (R|MOS|SY)65(45|67|69|81) NC7S##* XL95## CH4(2|5)# HT42B### GL3### ET1(1|2)00 SD3(0|1)## SI53##
      PL1(3|2)#-* AIP16## DS248# SC18IM### AW9523 MCP7940 MAX695# (SN|)74CBT@* (SN|)74CB3* TXBN0* NLS(V|X)#*
      NLA(S|)####* FXL#@* P82B## STMPE(8|16|24)0# MAX732# LTC43(0|1)#* DS1(3|5|6)(0|4|7|8)# USB3(2|3)##-* PCA8###
    libraries: 4XXX* 74X* LOGIC-LEVEL* TIMER-RTC$ INTERFACE-(EXPANSION|ETHERNET)$
    qualifiers: >-
      nand, nor, xor, xnor, register, 3 state, tri state, bcd, adder, parity, hub, rgmii, rmii, io port, i o port, input
      and, input or, i2c switch
  - part: ic/logic
    set: {technology: mos}
    numbers: >-
      (SN|SNJ|MC|CD|M|MM|TC|HD|)(74|54)(HC|HCT|HCU|HCS|AC|ACT|AHC|AHCT|VHC|VHCT|LV|LVC|LVCC|LVCH|LVX|LCX|ALVC|AVC|AVCH|AUP|AUC|AXP|AXC|LXC|CBT|CBTLV|CB3Q|CB3T|C|FCT)#*
      SN74LV#T* NC7(S|W|N)@* NL(17|27|37)@* TC7(S|W)@* MC74VHC1G* CD4(0|5)##* HEF4(0|5|7)##* HCF4(0|5)##*
      MC14(0|5)##* TC4(0|5)##B* BU40##B*
  # A display is often named after its controller.
  - part: ic/logic
    weight: 3
    numbers: SSD1###* SH110#* ST7(5|7|9)##* ILI9###* HD44780* GC9A01*
  - part: ic/logic
    weight: 3
    set: {technology: mos}
    numbers: 40(0|1|2|4|5|6|7|8|9)#$ 40106$ 45(0|1|2|3|4|5|8|9)#$ 14(0|5)##$ 74(0|1|2|3|4)#$ 74(1|2|3|5)##$ 74(7|8|9)#$
  - part: ic/logic
    set: {technology: bipolar, style: lsttl}
    numbers: (SN|SNJ|MC|DM|HD|N|)(74|54)LS##*
  - part: ic/logic
    set: {technology: bipolar, style: alsttl}
    numbers: (SN|SNJ|MC|DM|HD|N|)(74|54)ALS##*
  - part: ic/logic
    set: {technology: bipolar, style: asttl}
    numbers: (SN|SNJ|MC|DM|HD|N|)(74|54)AS##*
  - part: ic/logic
    set: {technology: bipolar, style: sttl}
    numbers: (SN|SNJ|MC|DM|HD|N|)(74|54)S##*
  - part: ic/logic
    set: {technology: bipolar, style: fttl}
    numbers: (SN|SNJ|MC|DM|HD|N|)(74|54)F##*
  - part: ic/logic
    set: {technology: bicmos}
    numbers: (SN|)(74|54)(ABT|ABTH|BCT|LVT|LVTH|ALVT)##*

  - part: ic/memory
    words: memory, speicher, memoire, 存储器, メモリ, 메모리, ram
    strong_words: nvram
    numbers: DS24(01|11|31|33)* DS28(E|C)* DS12(20|25|30|45|50)* M48(T|Z)##* IDT7(0|2)##* XC1(7|8)(V|S|#)#* STK1#C*
    libraries: MEMORY-*
  - part: ic/memory
    set: {style: fram}
    strong_words: fram, ferroelectric ram, f ram, feram
    numbers: MB85R* CY15(B|V|E)* FM(24|25|28)(CL|V|W|L)##* FM1(6W|8W)08* FM1(6|8)08* FM24C(04|16|64)(B|C)*
  - part: ic/memory
    set: {style: mram}
    strong_words: mram, magnetoresistive ram
    numbers: MR(25|10|2A|4A|0A)(H|Q|#)* MR20H*
  - part: ic/memory
    set: {style: eeprom, technology: mos}
    strong_words: eeprom, e2prom
    numbers: >-
      24(LC|AA|FC|C|CW|CS)##* 25(LC|AA|C)##* 93(LC|AA|C)##* 11(LC|AA)0##* AT24(C|CS|CM|MAC)##* AT25###(A|B|$) AT25M0#*
      AT93C##* AT28(C|BV|HC)##* M24(C|M|)##* M95(M|)##* M93C##* CAT(24|25|93)(C|M|#)#* BR(24|25|93)@* BL24C* FT24C*
      ZD24C* S-(24|25|93)C* 28C(16|64|256) W27(C|E)###* (ST|X|K|HG|GT|P)24C##* 24(LC|C)XX* FM24C##* BR25#*
      25(LC|AA|CS)#* AT24(C|CS)#*
  - part: ic/memory
    set: {style: flash, technology: mos}
    strong_words: >-
      flash memory, nor flash, nand flash, serial flash, spi flash, ic flash, flash nor, flash nand, emmc, 闪存, フラッシュメモリ,
      플래시 메모리, norflash, flash eeprom, flash eprom, flash rom, dataflash
    weak_words: flash
    numbers: >-
      W25(Q|X|N|M)##* W29(N|GL)* MX(25|29|30|35|66)@* GD25@* GD5F* AT(25DF|25SF|25SL|25QF|25XE|26DF|45DB|29C|49)*
      SST(25|26|39)* S(25F|26K|29G|29A|29J|34M|70F)@* IS25@@* MT(25Q|28|29F|35X)* MTFC#* N25Q###* M25P(E|X|)##*
      M29(W|F)* (AM|)29(F|LV)###* EN25@* P25Q##* ZB25* BY25@* XT25@* ZD25* K9(F|K)#* THGBM* TC58@* SDIN@* EPC(S|Q)#*
      XCF##(S|P)* KLM?G* H2(6M|7U)* XT26@* F5(0|9)L* (FM|PY|XM)25Q* W(39|49)@* EMMC##@* FEMD@* PM39@* MKDV*
      (28F|29W|29C)###* AM29(P|D|B)@*
  - part: ic/memory
    set: {style: sram}
    strong_words: sram, static ram, nvsram
    numbers: >-
      IS6(1|2|4)@* CY62###* CY7C1(0|3|4)##* CY14(B|E|V)* AS(6|7)C####* 23(LC|K|A|LCV)###* 47(L|C)(04|16)* IDT71* 71V###*
      K6(R|X|T|F)####* R1(LV|LP|RW)* (HM|UM|)62(256|64)$ HM62###* BS62LV* N01S8*
      (HM|UM|KM|UT|GM|HY|CXK|MB|W|LH|V|TMM|M)(6116|6264|62256|62C256|62C64|628128|628512|68257)* W24(25|51|10)#* TC55#*
      UPD43###* LH5(1|2)##* CY7C1##$ (UPD|MM|TMM|TMS|AM)2114*
  - part: ic/memory
    set: {style: dram, technology: mos}
    strong_words: dram, sdram, ddr sdram, psram, hyperram
    weak_words: ddr2, ddr3, ddr3l, ddr4, lpddr, lpddr2, lpddr4
    numbers: >-
      MT4(0A|1J|1K|2L|6V|6H|7H|8LC|8H)* MT53@* IS4(2|3|5|6)@* IS66WV* AS4C#* K4(B|A|S|T|H|F|E)#* H5(TQ|TC|AN|PS)* HY57V*
      W9(4|7|8)##@* W63#@* NT5(CB|CC|TU|AD)* EM6(3|8)#* APS(16|64)04* ESP-PSRAM* LY68L* S27K(S|L)*
      (TMS|KM|HM|MT|MB|UPD|MK)(4116|4164|4464|41256|41464|44256|4864)* H9@@* D9@@@$ M1(2|3|4|5)(L|S|D|T)#*
  - part: ic/memory
    set: {style: rom}
    strong_words: mask rom
    words: rom
  - part: ic/memory
    set: {style: prom}
    strong_words: prom
  - part: ic/memory
    set: {style: eprom}
    strong_words: eprom
    numbers: (AT|M|AM|)27C###* (AT|M|AM|)27C64*
  # Old parts go by bare numbers, which may also be a value or a house number.
  - part: ic/memory
    weight: 3
    numbers: 27(16|32|64|128|256|512)$ 61(16|64)$ 2114$ 41(16|64|256|464)$

  - part: ic/microprocessor
    weight: 3
    numbers: 6(5|8)(00|02|09|10)$ 680(0|1|2|3|4)0$ 80(31|32|35|39|40|48|49|51|52|80|85|86|88)$ 87(48|49|51|52)$ 80(1|2|3|4)86$ 80(80|85)A*
  - part: ic/microprocessor
    libraries: CPU* DSP-* MCU-*
    strong_words: >-
      microcontroller, microprocessor, mikrocontroller, mikroprozessor, microcontroleur, microprocesseur, ic mcu, ic
      mpu, ic dsp, ic soc, digital signal processor, 单片机, 微控制器, 微处理器, マイコン, マイクロコントローラ, 마이크로 컨트롤러, 마이컴, микроконтроллер,
      ic rf txrx mcu
    words: mcu, processor, cpu, dsp, soc, cortex, risc v, allwinner, rockchip, coldfire, powerpc, kinetis
    numbers: >-
      ADSP-* TMS320* OMAP* ADAU1(4|7)##* XS1-* XU(F|)(2|3)##* XE(F|)2##* FV-1$ ADUC###* PIC##* CY8C* R5F* R7F*
      MB9(0|1|5|6|A|B)* HT(46|66|68)@* N76E* MSP(M0|432)* PMS1##* PFS1##* W65C816* MC68(0|EC0|HC0|SEC0|3)##*
      (MC|HD|EF)6(8|3)(B|C|)0(0|2|3|9)* (R|MOS|SY|UM)65(C|)02* 80C(86|88|186|188)* RA(2|4|6|8)@#
      TC(2|3)(2|3|6|7|9)#(@*|$) P8X32A* TLSR8###* BK7###* RTL87##* ASR6###* AMA(3|P|4)@* UPD7(0|8)F* M306##* HD64F*
      RT5350* MT76(2|8)#* AR93##* QCA95##* MPC8###* SH7###* QN90##* JN51##* MG82F* SWM###* MS51@* TMPM###* SSC3##*
      HI35##* RV11##* T113* JH7110* CYW2####* CYBL* PSOC* SAMA(5|7)* STR(7|9)##* TMS(470|570)* RM4(2|4|6|8)L* CDP180#*
      68(HC|EC)#* 680(0|1|2|3|4)0@* (M|N|P|D|)80(C|)(1|2|3)8(6|8)@* (P|D|)8(0|7)C(3|4|5)#* MAC71##* MMC2###*
      (IAP|IRC)15@* FU(5|7)40* NHS3###* CC430* CY7C6(3|4|8)###* P(1|2|4|5)0(1|2|4|8)0(N|-)*
  - part: ic/microprocessor
    set: {bits: 8, technology: mos}
    numbers: >-
      ATMEGA* ATTINY* ATXMEGA* AT90* AT89* AVR##@@* AVR###@@* MEGA(8|16|32|48|88|168|328|644|1280|1284|2560)*
      TINY(13|24|25|44|45|84|85|2313)* PIC1(0|2|6|8)(F|LF|C|HV)* STM8* C8051* EFM8* STC(8|89|11|12|15)* CH55#*
      MC9(S|RS)08* MC68HC* P89@* 80C(31|32|51|52) Z84C* Z80* W65C02* CY7C68013* LGT8F*
  - part: ic/microprocessor
    set: {bits: 16, technology: mos}
    numbers: MSP430* PIC24* DSPIC* MC9S12* R5F1(0|1)* XC16#*
  - part: ic/microprocessor
    set: {bits: 32, technology: mos}
    numbers: >-
      STM32* GD32* APM32* AT32* CH32* CH5(6|7|8|9)#* PY32* HC32* MM32* N32(G|L)* HK32* AIR32* ATSAM* AT91*
      SAM(D|C|L|E|S|V|G|R)##* SAM(3|4|9|A5)@* PIC32* LPC(8|1|2|3|4|5)##* MK(L|E|V|W|)##(D|F|Z|P)* MIMXRT* IMXRT* MCIMX*
      MCX@###* S32K* MPC5###* SPC5#* MCF5###* NRF5(1|2|3|4)* EF(M|R)32* EZR32* CC(13|25|26|32)(1|2|3|4|5)#* TM4C*
      LM(3S|4F)* TMS570* TMS320F28* AM(18|33|43|57)##* RP2(040|350|354)* ESP32* ESP8(266|285|684)* XMC(1|4)###* SAK-TC*
      MAX32###* R7FA* R5F5* NUC(0|1|2|4|9)##* DA14###* BL(602|616|702)* F1C(1|2)00* RK3(0|1|2)##* CYUSB3* FE310* W806
      W7500* (CKS|CW|CS|BAT|LKS|ACM)32(F|L|G)* LPC11@##* LPC5#S##* AT32UC*
  - part: ic/microprocessor
    set: {bits: 64, technology: mos}
    numbers: MIMX8* RK3(3|5)##* BCM27(10|11|12)* BCM2837* LS10##A* AM6(2|4|5)##* K210$
  - part: ic/fpga
    set: {technology: mos}
    strong_words: field programmable gate array, ic fpga
    words: artix, kintex, virtex, spartan, zynq, fpga
    numbers: >-
      XC(2|3|4|5|6|7)(S|V|A|K|Z)* XC(K|V|Z|A)U#* XA(6|7)@* EP(1|2|3|4)(C|S|K|A)* 5(C|A|S)(E|G|S)* 10(M|CL|CX|AX|AS)##*
      ICE(40|5LP)* LFE(2|3|5)* LFXP* LCMXO* LIF(CL|-MD)* A3P(E|N|)###* AGL(N|)###* M2(S|GL)###* MPF(S|)###T*
      GW(1N|2A|5A)* RTAX* T(4|8|13|20|35|55|85|120)(F|Q)##* TI(35|60|180)@* EG4@##* AG(10|16)K* EPF(6|8|10)* XCS##*
      XC(3|4)0##* CCGM1* LFD2NX* LFCPNX* PG(L|T)##* XCV##* XC(2|5)0##* A(CT|)1(0|2|4)#0@* A(40|42|54)(MX|SX)*
      EX(64|128|256)-* APA(075|150|300|450|600|750)*
    libraries: FPGA-*
  - part: ic/pla
    strong_words: >-
      cpld, programmable logic device, coolrunner, epld, programmable array logic, programmable logic array, generic
      array logic
    words: pld, macrocell
    numbers: >-
      XC95##* XC2C##* XCR3###* EPM(2|3|5|7|1)##* 5M##(Z|#Z|##Z)* ATF(15|16|22|750)* GAL(16|20|22)V*
      PAL(CE|)(16|20|22)@* LC4###* ISPLSI* M4A(3|5)* SLG4####* EP(3|6|9|12|18)(0|1|2)0 XC7(2|3)##* PAL(16|20|22|24)
      PEEL##*
    libraries: CPLD-* LOGIC-PROGRAMMABLE$
