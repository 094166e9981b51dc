# What may lie behind each symptom. `evidence` names what an audit can find that bears the cause out.
source: "V-belt usage, troubleshooting"
value:
  cracks:
    - {cause: dust or chemicals on the belt, remedy: fit a cover, evidence: dust-or-chemicals}
    - &small {cause: a pulley that is too small, remedy: "enlarge it, or choose a section made for small pulleys", evidence: small-pulley}
    - {cause: too much heat, remedy: cool the drive or fit a heat-resistant belt, evidence: heat}
    - &slack {cause: too little tension, remedy: re-tension, evidence: low-tension}
    - {cause: a small outside idler, remedy: "enlarge it, move it inside or remove it", evidence: outside-idler}
  turnover:
    - &misaligned {cause: misaligned pulleys, remedy: re-align them, evidence: misalignment}
    - &grooves {cause: a wrong or worn groove angle, remedy: replace the pulley, evidence: groove-angle}
    - &debris {cause: debris caught in the drive, remedy: fit a cover, evidence: no-guard}
    - &unmatched {cause: belts of unequal length, remedy: fit a matched set, evidence: unmatched}
    - {cause: the wrong tension, remedy: re-tension, evidence: wrong-tension}
    - {cause: a strongly pulsating load, remedy: "change to a banded, ribbed or flat belt"}
  early-break:
    - &overload {cause: too few belts for the load, remedy: add belts or choose a stronger section, evidence: overload}
    - *debris
    - *small
  side-wear:
    - {cause: dust on the belt, remedy: fit a cover, evidence: dust}
    - *slack
    - *overload
    - {cause: rusty grooves, remedy: clean or replace the pulley, evidence: rough-grooves}
    - *misaligned
    - *grooves
  noise:
    - *slack
    - &abrupt {cause: abrupt starts or stops, remedy: lengthen the ramp}
    - *overload
    - {cause: the wrong kind of belt for the duty, remedy: select the belt again}
  slip:
    - *slack
    - *overload
    - {cause: a small contact angle, remedy: "add an outside idler on the slack span where the belt allows one, or change to a toothed belt", evidence: small-contact-angle}
    - &wet {cause: oil or water on the belt, remedy: wipe it dry and fit a cover, evidence: oil-or-water}
  burning:
    - *small
    - *slack
    - *abrupt
    - *overload
    - *wet
  vibration:
    - {cause: a long span, remedy: divide it with an idler}
    - *slack
    - *unmatched
  kinks:
    - {cause: belts folded or stacked in storage, remedy: unpack them and hang them on a peg}
