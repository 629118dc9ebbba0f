title: Connectors, switches, relays, fuses, modules, hardware and the rest
source: >-
  General knowledge of makers' ranges, of distributors' wording and of the KiCad, Eagle, Altium and EasyEDA libraries,
  written by a language model, and developed on public BOMs and on the part names, descriptions and footprints of
  KiCad 6's libraries and demos. The families were not checked one by one against datasheets.
status: ours
rules:
  - part: connector
    strong_words: >-
      connector, conn, header, receptacle, rcpt, pin socket, socket strip, pin strip, pinhd, pinhead, steckverbinder,
      stiftleiste, buchsenleiste, wannenstecker, connecteur, embase, barrette, 连接器, 連接器, 接插件, 插座, 排针, 排母, 针座, 母座, 公座,
      卡座, 插头, コネクタ, ピンヘッダ, ピンソケット, ジャック, 커넥터, 콘넥터, 헤더, разъем, battery holder, batt holder, battery retainer, battery
      contact, battery clip, coin cell holder, batteriehalter, 电池座, 电池盒, 電池ホルダ, 電池ボックス, 배터리 홀더, card holder, card slot,
      card socket, sim holder, binding post, hohlbuchse, batteriekasten, batteriefach, klinkenbuchse, federleiste,
      messerleiste, pfostenstecker, pfostenbuchse, pin array, 牛角座, 简牛, 핀 헤더, 핀 소켓, card connector, term qc, quick
      connect terminal, lotnagel, flachstecker, 몰렉스, cell holder, battery hld, bat hld
    words: >-
      jack, socket, plug, hdr, stecker, buchse, fiche, prise, jst, molex, amphenol, samtec, hirose, idc, picoblade,
      grove, qwiic, ffc, fpc, d sub, sub d, banana, mezzanine, thonkiconn, ソケット, 소켓, 接口, 잭, 端子, 단자, wafer, db9, db15,
      db25, db37, de9, de15, pinhead, usb a, usb b, tag connect, micro fit, mini fit, fassung, sockel, speakon, stocko
    weak_words: >-
      keystone, pc104, usb, hdmi, micro sd, sd card, tf card, sim card, jtag, swd, icsp, isp, jumper, con, terminal,
      pos, male, female, pcie, m 2, uext, pmod, shunt jumper, contact, pogo, xlr, rca, din, sata, pins, displayport,
      vga, sfp, rj, port
    numbers: >-
      (B|S)#B-(PH|XH|ZR|EH|PA|VH|XA|PUD)* (B|S)##B-(PH|XH|ZR|EH|PA|XA)* B#P-VH* (S|B)M##B-*
      (XH|PH|ZH|VH|GH|SH|MX)(2.54|2.0|1.25|1.5|1.0|3.96|-#)* DF(1|3|9|11|12|13|14|17|40|52|57|63)(@|-|#)*
      FH(12|19|26|28|33|34|35|41)* FX(2|8|10|18|23)* DM(1|3)@* ZX62* UX60*
      (TSW|SSW|SSQ|TSM|SSM|FTSH|FTS|FLE|CLP|SFM|TFM|TMM|SQT|SLW|ESQ|BCS|MTSW|HTSW|TST|SHF|FSI|IPL1|LSHM|ERM8|ERF8|QSH|QTH|QSE|QTE|QMS|QFS|BSH|BTH|SEAF|SEAM|HSEC8|SS4|ST4|HDAF|HDAM)-#*
      (PPPC|PPTC|PREC|PRPC|NPPN|NPTC|GRPB|LPPB)###@* (PEC|PBC)##(S|D)@@* SBH11* SFH11* M(20|22|50|55|80)-###*
      22-(0|1|2)#-####$ 0022######$
      (0|)(53047|53048|53261|53398|43045|43650|39281|39301|87832|87831|70543|70553|47346|47219|52207|52271|54548|105017|502352|503182|503398|502570)*
      61(2|3)0######* 62(0|9)#########$ 692#########$ 64045(4|5|6|7)-* 8269(26|25|36)-* 8266(29|32|46)-* 87224-*
      1010359(2|3|4)* 1011819(2|3|4)* 2002(1111|1121|1311|1321)* 6800(0|1)-* 67997-* USB(1|4)###-* USB3(0|1)##-* TYPE-C*
      U(-|)F-M5*
      U26(2|1)-* KH-TYPE* PJ-###* PJ###* WQP* SJ(1|)-(3|4)5##* DC-00#* DC00#* XT(30|60|90)* TF-0#* TF(C|P)-* MEM20##*
      (PZ|PM|PH)(254|200|127)* DS10(13|21|23)* DC3-* AFC0#* BH##(S|R)$ TC20(3|5)0* DF(5|6)#@*
      10(4031|4168|5017|5133|5162|5450)-* 104031* 1002944#* 1003352#* 1734(035|248|346|366|510|753)-* L7(7|17)@@*
      NC(3|4|5)(F|M)@* N(M|R|C)J#* DX07@* 30(2|3)0-##-* N25##-* 303##-* XF(2|3)@-* SFW##* A(1|2)(0|2|5)##(WV|WR|H)*
      HX(12|20|25)###* ZX-(XH|PH|MX|SH|GH)* 39-(2|3|0)#-####* 26-(6|4)#-####* 09(03|18|06|66|67)#######* ST-TF-* SJ-4#*
      XH-#* PH-#* KK-(254|396)* (BM|SM)##B* WF(M|)##* X(1|2)(0|2|5)##W* GBH-254* FPC-(0|1)#* AFA0#*
      BM(04|10|14|20|23|28)(B|N)* UJ(2|C|31)-* 2171(75|79|80|82)* 21718#* 12401(5|6)##*
      (1-|2-|5-|)(146###|5747###|84952|84953|215079|338068|292###)-#$ 10######-###(L|R)LF* DB(9|15|25)* GT-(TF|USB)*
      BS-(2032|#-)* CR2032-BS* MY-(1220|2032)* BH-(18650|AA)* NANO-SIM* BW(IPX|U.FL|CD)* U-USB* X9555* 1.(0|25)T-#*
      USB-(AF|AM|BF)* HC-(XH|PH|ZH|GH)*
    packages: >-
      CONN* HDR* (1|2)X## (1|2)X#$ MA0#-#* MA##-#* FE0#-#* FE##-#* ML(6|10|14|16|20|26|34|40) JP#(E|Q)$ SIL# SIL##
      SIL-#*
      HN(1|2)X#* USB-(A|B|C|MICRO|MINI|OTG)* (MICRO|MINI)-USB* USB-(SMD|TH)* TF-SMD* CON#* MICROSD* BARREL* DC-IN*
      AMASS* AUDIO-(SMD|TH)* TAG-CONNECT* PIN-ARRAY* PINS-#* HDMI* SATA* SD-CARD* CARDSLOT* DSUB* RJ(9|11|12|45)*
      PHOENIXCONTACT* JST* MOLEX* HIROSE* SAMTEC* FPC-* FFC-* SIM-SMD* IDC-* PINHD* STOCKO*
    designators: CN CON CONN XS XP JK HDR USB SK PL RJ SD JST FPC SKT CNN
    weak_designators: X JP H K ST SV BAT BT TB
    libraries: CONNECTOR$ CONNECTOR-* CONNECTORS*
  # These footprints say what is soldered there, whatever plugs into it.
  - part: connector
    weight: 11
    packages: >-
      PINHEADER* PIN-HEADER* PINSOCKET* SOCKET-STRIP* IDC-HEADER* BATTERYHOLDER* BATTERY-HOLDER* BATTERYCLIP*
      CONN-(TH|SMD)-* JST-(XH|PH|SH|GH|EH|VH|ZH)-* MOLEX-*
  - part: connector
    weight: 4
    numbers: USB-(A|B|C)$ (MICRO|MINI)(-|)USB$ SIM-CARD$
  - part: connector/terminal_block
    weight: 11
    packages: TERMINALBLOCK* PHOENIXCONTACT*
  - part: mechanical
    weight: 13
    packages: SOLDERJUMPER* TESTPOINT* MOUNTINGHOLE* FIDUCIAL* SOLDERWIRE* NETTIE*
  - part: connector
    weight: 3
    designators: J P
  - part: connector/terminal_block
    strong_words: >-
      terminal block, term block, term blk, tblock, screw terminal, barrier block, spring terminal, schraubklemme,
      anschlussklemme, printklemme, bornier, 接线端子, 接线柱, 端子台, ターミナルブロック, 터미널 블록, 터미널 블럭, 단자대
    words: klemme, wago, phoenix contact, mkds, mstb, mstba
    numbers: >-
      (KF|WJ|DB|XY)(1|2|3|5|7|9)##(@*|-*|$) DG(1|2|3|5|7|9)##(-#*|@-#*|$) (KF|DG|WJ|DB|)(2|15)EDG* 28283(4|6|7)-*
      691#########$ OST(T|V|O|Y)@*
      TB00#-* AK(3|5)00* W237-* ED(555|120|2609)* HB(95|82|76)##* 19(35|84|85|86|90)###$ 17(15|25|29|57|59)###$
      18(03|43|44)###$ EK(3|5)##@* TBP0#* MX12(6|8)*
    packages: TB#-*
    designators: TB KL
  - part: connector/coaxial
    strong_words: coaxial connector, sma connector, conn sma, sma jack, rf connector, 射频同轴, 同軸コネクタ
    words: u fl, ufl, ipex, mmcx, bnc, rp sma, sma edge, umcc
    weak_words: coaxial, coax
    qualifiers: sma, smb, mcx, tnc, umc, 50 ohm
    numbers: >-
      U.FL* 142-07##* 73251* 073251* 73412* 073412* 132(1|2|3)##$ CONSMA* CON-SMA* SMA-(J|K)(WE|E|HD|WHD|-|$) BWSMA*
      20279-001* MM8(0|1|4)30*
  - part: connector/telephone
    strong_words: modular jack, mod jack, magjack, 网口
    words: rj11, rj12, rj25
  - part: connector/telephone
    set: {pins: 8}
    strong_words: rj45, 8p8c
    numbers: HR911###* HY911###* J00(11|26)D* J1B1211* LPJ(G|K|)####* RJHSE* ARJ(M|C|E|P)* 7499######* RJLBC*
  - part: connector/socket
    strong_words: >-
      ic socket, dip socket, ic dip socket, plcc socket, zif socket, ic fassung, ic sockel, support ci, ic座, icソケット, ic
      소켓, support tulipe, relay socket, tube socket
  - part: connector/card_edge
    strong_words: card edge, edge connector, conn edge, 金手指插槽, expansion edge, edge fingers
  - part: connector/circular
    words: circular connector, conn circular
    qualifiers: circular, rundsteckverbinder
    numbers: D38999* MS3(1|4)##* GX(12|16)*
  - part: connector/power
    strong_words: barrel jack, power jack, dc jack, pwr jack, power entry, iec inlet, hohlstecker, dc电源插座, dcジャック
    words: pwrj
  - part: connector
    set: {pins: 5}
    qualifiers: micro usb, usb micro, mini usb, usb mini, usb b micro, usb b mini
  - part: connector
    weak_words: micro usb, usb micro, mini usb, usb mini, usb b micro, usb b mini, type c, usb c

  - part: switch
    strong_words: 开关, 開關, スイッチ, 스위치
    words: switch, sw, schalter, interrupteur, commutateur
    weak_words: spst, spdt, dpdt, dpst
    designators: S
    packages: SW-*
  - part: switch
    weight: 3
    designators: SW
  - part: switch/pushbutton
    strong_words: >-
      push button, tactile, tact switch, tact sw, switch push, sw push, taster, kurzhubtaster, bouton poussoir,
      poussoir, keyswitch, 轻触, 按键, 按钮, タクト, 押しボタン, プッシュスイッチ, 택트, 푸시 버튼
    words: sw pb, button, tact, btn, bouton, ボタン, 버튼, cherry mx, kailh, gateron, tast, takt switch
    weak_words: key
    qualifiers: momentary, push
    numbers: >-
      B3(F|U|S|W|FS|SN|SL)-* EVQ* EVP-* EVP(A|B)@* PTS(5|6|8)##* KM(R|T|S)#* KSC###* KSR###*
      SK(QG|RP|HH|RK|QU|RT|SC|PM|TD|SG|HL|QY|RA)@* FSM(#|RA)* TS-1(0|1)##* TS0(2|4)-* TS(11|18)##@* TVGP* TVAF* T1107*
      MJTP* RS(-|)282* K2-1###* 43(0|4)#########$ 1825910* MX1A* CPG1511* D6(C|R)##* DTS(M|)-(3|6)* TL(1|3|6)###@*
      TL33(01|05|15|42|40)* TS(3|6)6#* GT-TC* TC-(1|0)###* SK(RH|RB|RW|SN|SW|SH|ST|QE|QM|HW|HC|HM)@* PB-22E* MHPS#*
      PVA(1|2)* TSA###* TS(A|B|C|D|E)0##* KAN####* K2-* 1TS0##* 5(E|G)TH9* 435#########$ XKB(5858|7070|8080|8585)*
    packages: KEY-* MX-* MXONLY* CHOC*
    designators: BTN BUT PB KEY SB MX
  - part: switch/toggle
    strong_words: toggle switch, switch toggle, kippschalter, 钮子开关, トグル, 토글
    weak_words: toggle
    numbers: >-
      100(S|D)P#* MTS(-|)###* M20(11|12|13|22|23)@* (1|2)M(S|D)#T#* 7(1|2)0(1|3|5|7)(S|M|P)* SMTS-* ATE(1|2)@-*
      (1|2|5)00(A|B|M)W(S|D)P*
  - part: switch/slide
    strong_words: slide switch, switch slide, schiebeschalter, 拨动开关, 滑动开关, スライドスイッチ, 슬라이드 스위치
    qualifiers: slide, glissiere
    numbers: >-
      JS(1|2)0(2|3)011* OS(1|2)0(2|3)011* PCM1(2|3)S* EG(12|22|23)##* SS(-|)(12|22|23)(D|F)* SK(-|)(12|22)D* MSK(-|)12*
      MSS(-|)22* SSSS###* CL-SB-* CAS-(1|2)20* AYZ0* CUS-(12|22)* K3-1###* MST2#D* SK(-|)(22|23)D*
  - part: switch/dip
    strong_words: dip switch, switch dip, sw dip, dip schalter, 拨码开关, dipスイッチ, ディップスイッチ, 딥 스위치
    numbers: >-
      A6(S|H|E|T)-* 219-#* 218-#* CHS-0#* CVS-0#* DSHP0#* DSIC0#* SDA0#H* TDA0#H* DS0(1|4)-254* 219#(M|L)*
      2(06|08|10)-#(S|M)* EM-0#* DSWB#* KSD(4|8)2*
  - part: switch/rotary
    strong_words: >-
      rotary switch, switch rotary, rotary encoder, rotary enc, drehschalter, drehgeber, encodeur rotatif, 旋转编码器,
      旋转开关, ロータリー, 로터리
    weak_words: encoder, 编码器, エンコーダ, 엔코더
    numbers: >-
      PEC(09|11|12|16)(R|L|H|-)* EC1(1|2)(@*|$) PEL12* EN1(1|2)-* SR(BV|BM|RM|RN)#* RKJX* EM14@* PEC16* ACZ1(1|6)*
      EVE-@*
    designators: ENC
  - part: switch/rocker
    strong_words: rocker, wippschalter, 船型开关, ロッカースイッチ
    numbers: KCD#*
  - part: switch/reed
    strong_words: reed switch, switch reed, sw reed, reedkontakt, 干簧管, リードスイッチ
  - part: switch/sensitive
    strong_words: microswitch, snap action, mikroschalter, 微动开关, マイクロスイッチ
    numbers: D2(F|FC|HW|SW)-* SS-(5|01|10)GL* KW(1|4|7)#* SPV(Q|M|N)#* V-15#*
  - part: switch/limit
    strong_words: limit switch, endschalter, 限位开关, リミットスイッチ
  - part: switch/thermal
    strong_words: thermal switch, thermoschalter, 温控开关
    numbers: KSD(301|9700)*
  - part: switch/breaker
    strong_words: circuit breaker, cir brkr, leitungsschutzschalter, disjoncteur, 断路器, 차단기
    designators: CB

  - part: relay
    strong_words: 继电器, 繼電器, リレー, 릴레이, реле
    words: relay, relais, contactor
    designators: K RL RLY REL RY
  - part: relay/mechanical
    strong_words: >-
      power relay, signal relay, reed relay, latching relay, relay gen purpose, relay general purpose,
      relay telecom, relay reed, relay spdt, relay dpdt, relay spst
    qualifiers: >-
      coil, electromechanical, spdt, dpdt, spst, monostable, bistable, latching, form c, single pole, dual pole, double
      pole
    numbers: >-
      G(2R|2RL|5LE|5LA|5V|5Q|5NB|5RL|6K|6KU|6S|6A|6B|6C|6D|6E|6J|6L|6RN|7L|8P)-* SR(D|A)-##V*
      HF(3F|32F|33F|41F|46F|49F|115F|105F|152F|D2|D3|D4|D23|D27)* JQC-* JZC-* HK(4100|19|23)F* RT(3|4)#4###* RTE24*
      RTD14* IM(0|2|4)#(G|T|D|J|N)* V23(0|1)##* T9(A|G)* OJ(E|)-S* PCN-1* PE014* T(Q|X)2(-|SA)* AGN2* AGQ2* JS1-*
      JW(1|2)* DS2(E|Y)-* ALQ1* APAN3* E(C|E|A)2-#* U(A|B|C|D)2-#* FTR-* RAS-* LEG-#* AZ(850|943|822)* SIL(05|12)-*
      40.(31|52|61)* 34.51* ALF(G|)#* HK14F* (MY|LY)(2|4)(N|J|-)* SL(A|C)-##V* TRA(1|2|3)-* NT(73|78|90)*
      (DIP|SIP)(05|12|24)-(1|2)(A|C)* HE(7|3)#1@* 900(1|7)-(05|12)* RY(5|12|24)W* Y14H* 9(42|43)H-* CP1@-##V* CP1-##V*
      FRT5* PC(H|J|F)-1* G(2E|3R|4A|4W|5CA|5T|5PZ|6DN|6M|6RL|7J|8N|9E)* HF(7|10|14|16|18)#F* HFE#* SR(4|6)@#* RZ0(1|3)*
      AHES* ADW1* 4(1|3|6).(52|61|41)* IM(0|1|2|4)#$ FINDER-##* RM(84|85|87)* RSM8##* RT(3|4|E)#4@* HJR-* HF3-##*
    libraries: RELAY$ RELAY-(THT|SMD)$
  - part: relay/solid_state
    strong_words: >-
      solid state relay, ssr, photomos, photorelay, halbleiterrelais, relais statique, 固态继电器, ソリッドステートリレー, フォトリレー,
      optomos
    numbers: >-
      AQ(Y|V|W|H|Z|G)###* CPC1###* G3(VM|MB|MC|NA)-* L(CA|CB|BA|AA|CC)1##* ASSR-* VO14(00|642)* LH15##* PV(T|G|A|N)###*
      TLP(17|22|24)#(A|G)* S(1|2)0(2|8)(S|T)0* CPC(2|3|4)0###* CPC2###* (K|G)AQ(Y|V|W)###* CX(E|)(240|380|480)D#*
      D(12|24|48)(10|25|50)$ TLP3(1|4|5)##* TLP31##* (LBB|PAA|PLA|PBB|XAA|XBB)1##* S(1|2)(12|16)S0#
    designators: SSR
    libraries: RELAY-SOLIDSTATE$

  - part: fuse
    strong_words: 保险丝, 保險絲, 熔断器, ヒューズ, 퓨즈, предохранитель
    words: >-
      fuse, sicherung, feinsicherung, fusible, fuseholder, fuse holder, fuse clip, sicherungshalter, porte fusible
    packages: F(0402|0603|0805|1206|1812)
    designators: F FU FS
  - part: fuse/fuse
    qualifiers: >-
      fast acting, slow blow, time lag, cartridge, glass, blade, board mount, board mnt, brd mnt, trage, flink
    numbers: >-
      04(37|38|40|49|51|52|53|54|66|67|68|69)(.|0)##* 02(15|17|18|51|87|97)(.|0)##* SF-(0402|0603|1206|2410)* ERB-R*
      0685@* C1(F|Q|S|T)-#* (3413|3403|0034).#### SSQ-#$ JFC####* S50(0|1|5|6)-* 3(72|82|92|69)########$ C1(F|Q|S|T)#*
      015(4|7)###* F(0402|0603|1206)(E|G)#R* MFU0(402|603|805)* 3557-* 0(031|PTF)* 6125(FF|TD)* SF(-|)####*
      (BK/|BK1/|)(GMC|GDC|GMA|GDB|MDL|AGC)-#*
    packages: TR5* TE5* FUSEHOLDER*
  - part: fuse/resettable
    strong_words: >-
      polyfuse, polyswitch, multifuse, pptc, resettable fuse, ptc reset fuse, ptc fuse, fuse ptc, ptc resettable,
      自恢复, ポリスイッチ, リセッタブル, 폴리 스위치
    weak_words: ptc
    qualifiers: resettable, ruckstellend, rearmable
    numbers: >-
      MF-(MSMF|NSMF|PSMF|USMF|FSMF|LSMF|SM|R|RX|RG)* (0603|0805|1206|1210|1812|2016|2920)L###* 0ZC@* 0ZR@*
      (MINI|NANO|MICRO|PICO|FEMTO)SMD* R(X|U|G|H)EF###* SMD(0603|0805|1206|1210|1812|2920)(P|-|B)###* (M|N|J|A)SMD###*
      BSMD####* PTS(0603|0805|1206|1812)#* FSMD###* JK(-|)(NSMD|MSMD|SMD|30|60|250)* FRX###* TRF250* (16|30|60|72)R###U*
    designators: PTC PF

  - part: module
    weight: 11
    words: >-
      xiao, teensy, node mcu, wemos, devkit, devkitc, blue pill, black pill, pro micro, nice nano, daisy seed, dfplayer,
      pololu, rpi pico, pi pico, qt py, itsybitsy, trinket, lolin, elite c, seeeduino, m5 stamp, m5 stack, pico w, d1
      mini, super mini, rp2040 zero, kb2040
  - part: module
    strong_words: >-
      arduino, raspberry pi, nucleo, beaglebone, dev board, development board, breakout board, daughter board,
      daughterboard, system on module, compute module, gps module, gnss module, wifi module, bluetooth module, rf
      module, lora module, radio module, power module, camera module, sensor module, transceiver module, txrx mod, txrx
      module, dc dc module, ac dc converter, isolated dc dc converter, converter dcdc, converter acdc, 开发板, 核心板, 模块, 模组,
      モジュール, 모듈, power supply unit, netzteil, switching power supply, din rail power supply, schaltnetzteil, som,
      stepstick, single board computer, microcontroller module, processor module, regulator module, receiver module, ble
      module, zigbee module, ethernet module, isolated ac dc, regulator power module
    packages: PWRM-* WIRELM-* COMM-(SMD|TH)*
    words: >-
      mean well, traco, recom, module, modul, modem, wroom, wrover, quectel, u blox, simcom, xbee, hoperf, olinuxino,
      pocketbeagle
    weak_words: power supply, breakout, feather, dc dc converter
    designators: MOD MODULE
    weak_designators: A M PS PSU PWS U
    libraries: MODULE$ MCU-MODULE$ RF-(MODULE|GPS|GSM|WIFI)$ CONVERTER-(ACDC|DCDC)$
  - part: module
    weight: 12
    numbers: >-
      ESP32*-(WROOM|WROVER|MINI|SOLO|DEVKIT|CAM|PICO-KIT)* ESP-(WROOM|WROVER|0#|1#|32S|C3|M#)* ESP(01|07|12)(E*|F*|S*|$)
      RFM(6|9|2|1)#* RA-0(1|2)* E(22|32|28|73|104|220)-#* RN(2483|2903|4020|4870|4871|42|52)*
      HC-(05|06|08|12|SR04|SR501)* HM-1(0|1)* MDBT##* BMD-3##* BGM1##* BT832* ATWINC* XB(24|3|EE|P)* CMWX1* RAK####*
      WIO-* DWM(1|3)00#* WIZ8##* (NEO|LEA|MAX|SAM|CAM|ZED|ZOE|EVA)-(M#|F9|6M|6T|7@|8@)*
      (SARA|LARA|TOBY|LISA|NINA|ANNA|NORA)-@#* SIM(8|9)(0|6)#* SIM7###* A76(7|0)#* BG(77|95|96)* EC2(0|1|5)*
      EG(25|91|95)* L(76|80|86|96)(-*|$) ATGM33#* PA(6H|1010|1616)* DHT(11|22) AM230(2|1) SCD(30|40|41)* PMS(5|7)003*
      MH-Z1#* R-78* T(SR|MR|EN|MA|ME|EL|HN|BA|RA|DN|EA|MH|MV|HM)-#* TSR#-*
      (A|B|E|F|IB|IA)(03|05|12|24)(03|05|09|12|15|24)(S|D|XT|LS)* (UR|VR|WR)(A|B|F)####* K78##* V(X|)78##* OKI-78*
      OKL-T* OKR-T* NM(E|A|V|H|K)####* ME(E|V|U|J)#(S|D)* NX(E|J)#S* CRE1S* R(EC|AC)##-* R(O|B|S|FM|KE|OE)-####*
      R1(S|D|SX|SE)-* IRM-(0|1|2|3|4|6)#-* HLK-* (LRS|RSP|HDR|MDR)-##-* (LRS|RSP)-###-* PTH0####* PTN7####*
      LTM(4|8|2)###* SC0915 A0000(66|67|05)$ ABX000## RCD(E|)-##-* LDD-###* BM(64|70|71|78|83)$ CM(4|5)(0|1)0####*
      (MPM|MFM|IRM|EPS|EPP|RPS)-##-#* P(Y|Q|D)(B|Q|S|P|E)##-* U(EI|WE|LS|HE)##* J(CA|CK|TD|CM|TF)####*
      V(24|48|300)(A|B|C)#* QS(B|C)##* TM(LM|PM|L)(-|)##* TMP-##* L(S|D|H|DE)(03|05|10|15|20)-##B*
      DC(P|R|H|V)0(1|2)####*
      RP(A|M)##-* TPP-##* NEO(6|7|8)M* LC(29|76|86)@* M(66|95)@A* WT32-* BL-M####* HLK(-|)(PM|LD|##M)* SX12##MB* KY-0##*
      MP1584-MOD* JDY-##* CC25(30|41)-MOD* GY-##* ME(A|F|R|W)#(S|D)####* SC09(15|16|17|18|19) RP(X|M|L|H|Z)-#.#*
      RP(X|M)#.#* RP2040-(ZERO|TINY|PLUS)* ESP32*-SUPERMINI HT-CT##* AIR7##@* ML30#@* BC(66|95)(-*|$) BGM2##*
      ISP1(5|8)07* USR-@* MINI-360 MINI360 T(MR|EN|BA|MA|EL|HN)#-#* TEN##-#* R(EC|AC)#-* PD(S|Q|P)#-* PSK-#* VTX-21#*
      TE07##* OSD335#* COLIBRI-* MS(50|88)SF* E(01|07|104|106)-* SEN5(0|4|5) SPS30 AM2320 AG9###* VXO78##* P78##-* RC522
      I(A|H|TX|TQ|SU|TW|Z|L|M)(03|05|12|24|48|02)##(S|D)* ATA0#@* MGJ#* NCS#(S|D)#* RPM(H|B|A)#* TEC(-|)(2|3)-* PBO-#*
      (B|R)AC##(S|D|-)* T(DN|DR|HM|HL|RN|RS|RI|EP|ES|VN)-#* L70(-*|$) SIM(28|33|39|68)* RXM-* BTM###* BLE11#*
      BL65#* SPBTLE* CYBLE-* RFD(2|7)####* E18-* HF-(A|L)* RAK8##* (DC|)TR-(5|7)#D* OMEGA2* NUCLEO*

  - part: battery
    strong_words: coin cell battery, battery cell
    words: batterie, akku, 电池, 電池, バッテリ, 배터리
    weak_words: battery, coin cell, pile
    designators: BT BAT BATT
    weak_designators: B G
  - part: battery/lithium
    strong_words: lithium battery, battery lithium, li ion battery, lipo battery, 锂电池, リチウム電池
    qualifiers: lithium, li ion, lipo, lifepo4
  - part: battery/lithium
    weight: 4
    numbers: >-
      (C|B)R(1025|1216|1220|1225|1616|1620|1632|2016|2025|2032|2354|2450|2477|123) (C|B)R-(1220|2032|2450) LIR2032
      ML(414|621|1220|2032) MS(412|518|621|920)@* (INR|NCR|ICR)18650* ER14(250|505) LS14(250|500)
  - part: battery/lead_acid
    qualifiers: lead acid, vrla, sla
  - part: battery/nickel
    qualifiers: nimh, nicd

  - part: motor
    words: dc motor, vibration motor, gear motor, 电机, 马达, モーター, モータ, 모터, moteur
    weak_words: motor
    weak_designators: M
  - part: motor/fan
    strong_words: fan axial, axial fan, dc fan, cooling fan, fan blower, lufter, ventilateur, 风扇, 冷却ファン, 냉각 팬
    words: blower, ファン
    weak_words: fan
    designators: FAN
  - part: motor/stepper
    strong_words: stepper motor, stepping motor, schrittmotor, 步进电机, ステッピングモータ
    words: nema 17, nema 23
  - part: motor/servo
    strong_words: servo motor, 舵机, サーボモータ
    numbers: SG90$ MG99(5|6)* MG90S

  - part: lamp/incandescent
    words: incandescent, light bulb, gluhlampe, ampoule, 灯泡, 電球
    weak_words: lamp, lampe
  - part: lamp/neon
    words: neon lamp, lamp neon, glimmlampe, 氖灯
  - part: tube/general
    strong_words: vacuum tube, triode, pentode, elektronenrohre, 电子管, 真空管, 진공관, nixie, vfd tube, nixie tube
    numbers: >-
      12A(X|U|T)7* ECC8(1|2|3|8) EL(34|84)$ 6(L6|V6|SN7)* 6(N|J|P)#(P|P-EV)$ EF8(0|6) 5(Y3|U4|AR4)* KT(66|77|88)
      EZ8(0|1) GZ34 6(AU6|BQ5|DJ8|SL7|AQ5)* I(N|V)-(11|12|14|16|17|18|22)$ (E|U|P)(ABC|CC|CF|CH|CL|BF)8#
      E(C|F|L|M)(8|9)#$ E(88|180)CC
    libraries: VALVE$ VALVES$
    packages: VALVE-* NOVAL*
  - part: meter/panel
    strong_words: panel meter, ammeter, voltmeter
  - part: microwave/isolator
    strong_words: circulator, rf isolator, ferrite isolator, lumped element isolator, zirkulator, 环形器, サーキュレータ
  - part: microwave/attenuator
    strong_words: chip attenuator, fixed attenuator, rf attenuator
    words: attenuator, 衰减器, アッテネータ
    numbers: PAT(0510|1220|1632)* (Y|G|R|L)AT-#*

  - part: other
    strong_words: >-
      buzzer, speaker, loudspeaker, microphone, sounder, summer, lautsprecher, mikrofon, haut parleur, 蜂鸣器, 扬声器, 喇叭,
      麦克风, 咪头, ブザー, スピーカ, 부저, 버저, 스피커, gas discharge, gasableiter, spark gap, 放电管, chip antenna, ceramic antenna,
      patch antenna, rf ant, directional coupler, hybrid coupler, power splitter, power divider, solenoid,
      solar cell, peltier
    words: antenna, antenne, 天线, アンテナ, 안테나, piezo, beeper, gdt, transducer, electret, coupler
    weak_words: mic
    numbers: >-
      MLT-####* CM(T|I|C|A)-####* PK(M|LCS|MCS)##* PS1(2|4)##P* SMT-####* TMB(09|12)* SPU0###* ICS-4####* INMP4##*
      MP(23|34)@@* IM(69|73)@* ####AT##@* ANT####* FR05-S1* X3C##@#* XC####@-* 20(27|31|35|36|38)-##* SPH(0|1)6##*
      KXG####*
      B88069X* (2|3)R(L|M|)(075|090|230|350|470|600)* SMD(4532|1812|5050)-(075|090|150|230|350)*
      (HYG|GSC|KLJ|QMB|FUET|CPT|CEM|CSS|CMS)-##* MSM26#* CMM-####* ZTS6###* ####AT## W3(0|1)##$ RFANT*
      AN(9520|6520|2051|1603)* MP45DT* (ADP|LRPS|TCP|SCP)-2-* ADC-##-#*
    designators: BZ BUZ LS SPK SP ANT AE MIC GDT SG
    weak_designators: MK
    libraries: SENSOR-AUDIO$ BUZZER* RF-ANTENNA$

  - part: mechanical
    strong_words: >-
      mounting hole, mount hole, mounthole, mounting pad, fiducial, logo, test point, test pad, testpin, solder jumper,
      solder bridge, solderpad, solder pad, wire pad, net tie, heat sink, standoff, spacer, washer, enclosure, shield
      clip, shield can, shielding cabinet, rf shield, rfi shield, emi shield, shield frame, shield cover, cable clip,
      cable tie, led holder, light pipe, thermal pad sheet, rubber feet, rubber foot, bare pcb, bare board, blank pcb,
      printed circuit board, pcb test, machine screw, hex nut, keycap, mouse bite, tooling hole, kuhlkorper, schraube,
      abstandsbolzen, abstandshalter, distanzhulse, bohrung, testpunkt, lotjumper, lotbrucke, leiterplatte, passermarke,
      passmarke, cap for switch, switch cap, button cap, dissipateur, entretoise, ecrou, rondelle, point de test,
      circuit imprime, 散热器, 散热片, 螺丝, 螺钉, 螺母, 螺柱, 铜柱, 垫片, 测试点, 安装孔, 定位孔, 外壳, 屏蔽罩, 键帽, 旋钮, 電路板, 电路板, ヒートシンク, 放熱器, スペーサ,
      ネジ, ねじ, ナット, ワッシャ, テストポイント, プリント基板, ゴム足, ツマミ, 방열판, 나사, 볼트, 너트, 와셔, 서포트, 테스트 포인트, wire link, stabilizer,
      stabiliser, mx stab, rack mount case, cable gland, thermal paste, thermal grease, insulating pad, mica washer,
      ユニバーサル基板, 万能板, lochraster, lochrasterplatine, perfboard, 케이스, 기판, therm pad, mounting kit, cap pushbutton, cap
      tactile, box abs, box alum, box plastic, radiateur, vis m2, vis m3, vis m4, frame din, doc field, rfi shld, wire
      bridge, drahtbrucke
    words: >-
      circuit board, screw, nut, bolt, knob, bracket, gasket, bumper, bumpon, oshw, silkscreen, stencil, sticker,
      faceplate, front panel, mutter, platine, drehknopf, fid, stab, pogo pad
    weak_words: hole, pcb, label, sign, symbol, graphic, marking, cover, clip, gehause, boitier
    numbers: 9774######* SMTSO*
    packages: >-
      SJ$ SJ-* SJ2W SJW$ SMT-JUMPER* TP$ TP-* TP##$ TP##(R|SQ)$ TPB#* TPTP* TPPAD* TPSQ* HOLE* MH#* MTG* M(2|3|4)$
      M(2|3|4)-(HOLE|PAD)* STAND-OFF* FRAME* (A3|A4|DINA3|DINA4)(L|P|-)* OSHW* WEEE* CREATIVE-COMMONS* SYMBOL-*
      (CE|ROHS|FCC|UKCA)-(SIGN|LOGO|MARK)* SJSJ* STAB-* WIRELINK* MOUNT-(HOLE|PAD)* MOUNTING-*
    designators: MH FID FD FM HS MP MECH LOGO PCB SJ NT SCREW HOLE MTG SIGN PAD STAB
    weak_designators: H MK G REF SH
    libraries: MECHANICAL$ MOUNTING* HEATSINK* RF-SHIELDING$
  - part: mechanical
    weight: 3
    designators: TP

  # Phrases that would mislead if their words were read one by one.
  - qualifiers: >-
      screwdriver, circuit board indicator, diodes inc, diodes incorporated, international rectifier, through hole,
      thru hole, plated hole, european symbol, american symbol, small symbol, us symbol, pcb mount, pcb mounting,
      screw mount, pcb layout, lead free, liquid crystal, on resistance, contact resistance, dc resistance,
      thermal resistance, body diode, substrate diode, low capacitance, load capacitor, self resonant, cap sense,
      cap touch, green rohs, rohs green, logic level, hand solder, hand soldering, jam nut, lock washer, end cap,
      switch mode, switched capacitor, ferrite core, fan out, internal oscillator, plug in, plug and play,
      jfet input, fet input, 基板取付, voltage stabilizer, voltage stabiliser, リレー駆動, 继电器驱动, 开关电源, 开关频率, 2 terminal, 3
      terminal, three terminal, single power supply, power supply rejection, power supply range, micro crystal, green
      mode
