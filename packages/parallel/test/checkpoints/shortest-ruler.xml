<instance format="XCSP3" type="COP">
  <variables>
    <var id="m0"> 0 </var>
    <var id="m1"> 0..64 </var>
    <var id="m2"> 0..64 </var>
    <var id="m3"> 0..64 </var>
    <var id="m4"> 0..64 </var>
    <var id="m5"> 0..64 </var>
    <var id="m6"> 0..64 </var>
    <var id="m7"> 0..64 </var>
  </variables>
  <constraints>
    <intension> lt(m0,m1) </intension>
    <intension> lt(m1,m2) </intension>
    <intension> lt(m2,m3) </intension>
    <intension> lt(m3,m4) </intension>
    <intension> lt(m4,m5) </intension>
    <intension> lt(m5,m6) </intension>
    <intension> lt(m6,m7) </intension>
    <allDifferent> sub(m1,m0) sub(m2,m0) sub(m3,m0) sub(m4,m0) sub(m5,m0) sub(m6,m0) sub(m7,m0) sub(m2,m1) sub(m3,m1) sub(m4,m1) sub(m5,m1) sub(m6,m1) sub(m7,m1) sub(m3,m2) sub(m4,m2) sub(m5,m2) sub(m6,m2) sub(m7,m2) sub(m4,m3) sub(m5,m3) sub(m6,m3) sub(m7,m3) sub(m5,m4) sub(m6,m4) sub(m7,m4) sub(m6,m5) sub(m7,m5) sub(m7,m6) </allDifferent>
  </constraints>
  <objectives>
    <minimize> m7 </minimize>
  </objectives>
</instance>
