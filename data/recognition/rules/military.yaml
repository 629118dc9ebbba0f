title: Military type designations, whose first letters are the part's style
source: >-
  General knowledge of the military specifications' type designations, written by a language model. They were not
  checked one by one against the specifications. The reliability level in a designation is not read.
status: ours
rules:
  - {part: resistor/composition, set: {style: RCR}, weight: 12, numbers: "RCR(05|07|20|32|42)@"}
  - {part: resistor/film, set: {style: RLR}, weight: 12, numbers: "RLR(05|07|20|32)@"}
  - {part: resistor/film, set: {style: RL}, weight: 12, numbers: "RL(07|20|32|42)S*"}
  - {part: resistor/film, set: {style: RNC}, weight: 12, numbers: "RNC(50|55|60|65|70|90)@"}
  - {part: resistor/film, set: {style: RNR}, weight: 12, numbers: "RNR(55|57|60|65|70)@"}
  - {part: resistor/film, set: {style: RN}, weight: 12, numbers: "RN(50|55|60|65|70)@"}
  - {part: resistor/film, set: {style: RM}, weight: 12, numbers: "(M|D)55342* RM(0402|0502|0505|0603|0705|1005|1206|1505|2010|2208|2512)B*"}
  - {part: resistor/network, set: {style: RZ}, weight: 12, numbers: "M83401*"}
  - {part: resistor/wirewound, set: {style: RWR}, weight: 12, numbers: "RWR##@"}
  - {part: resistor/wirewound, set: {style: RW}, weight: 12, numbers: "RW##(U|V|N)#*"}
  - {part: resistor/wirewound, set: {style: RER}, weight: 12, numbers: "RER##@"}
  - {part: resistor/wirewound, set: {style: RBR}, weight: 12, numbers: "RBR##@"}
  - {part: resistor/variable, set: {style: RJR}, weight: 12, numbers: "RJR(12|24|26|28|50)@"}
  - {part: resistor/variable, set: {style: RJ}, weight: 12, numbers: "RJ(24|26|50)(F|C)(P|W|X)*"}
  - {part: resistor/variable, set: {style: RTR}, weight: 12, numbers: "RTR(12|22|24)@"}
  - {part: capacitor/ceramic, set: {style: CDR}, weight: 12, numbers: "CDR(0|1|3)#B@*"}
  - {part: capacitor/ceramic, set: {style: CKR}, weight: 12, numbers: "CKR##(B|C)@* M39014*"}
  - {part: capacitor/ceramic, set: {style: CK}, weight: 12, numbers: "CK(05|06|12|13|14)B@*"}
  - {part: capacitor/ceramic, set: {style: CCR}, weight: 12, numbers: "CCR##C@*"}
  - {part: capacitor/tantalum, set: {style: CWR}, weight: 12, numbers: "CWR(06|09|11|15|19|29)@"}
  - {part: capacitor/tantalum, set: {style: CSR}, weight: 12, numbers: "CSR(09|13|21|23|33|91)@ M39003*"}
  - {part: capacitor/tantalum, set: {style: CLR}, weight: 12, numbers: "CLR(65|69|79|81|90|91)@ M39006*"}
  - {part: capacitor/mica, set: {style: CMR}, weight: 12, numbers: "CMR0#@*"}
  - {part: capacitor/glass, set: {style: CYR}, weight: 12, numbers: "CYR##@"}
