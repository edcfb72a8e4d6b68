<instance format="XCSP3" type="CSP">
  <variables>
    <var id="s0"> 0..289 </var>
    <var id="s1"> 0..273 </var>
    <var id="s2"> 0..297 </var>
    <var id="s3"> 0..261 </var>
    <var id="s4"> 0..283 </var>
    <var id="s5"> 0..279 </var>
    <var id="s6"> 0..291 </var>
    <var id="s7"> 0..267 </var>
  </variables>
  <constraints>
    <noOverlap>
      <origins> s0 s1 s2 s3 s4 s5 s6 s7 </origins>
      <lengths> 31 47 23 59 37 41 29 53 </lengths>
    </noOverlap>
    <intension> eq(mod(add(s0,s1,s2,s3,s4,s5,s6,s7),97),5) </intension>
  </constraints>
</instance>
