<instance format="XCSP3" type="CSP">
  <variables>
    <var id="q0"> 0..10 </var>
    <var id="q1"> 0..10 </var>
    <var id="q2"> 0..10 </var>
    <var id="q3"> 0..10 </var>
    <var id="q4"> 0..10 </var>
    <var id="q5"> 0..10 </var>
    <var id="q6"> 0..10 </var>
    <var id="q7"> 0..10 </var>
    <var id="q8"> 0..10 </var>
    <var id="q9"> 0..10 </var>
    <var id="q10"> 0..10 </var>
  </variables>
  <constraints>
    <allDifferent> add(q0,0) add(q1,0) add(q2,0) add(q3,0) add(q4,0) add(q5,0) add(q6,0) add(q7,0) add(q8,0) add(q9,0) add(q10,0) </allDifferent>
    <allDifferent> add(q0,0) add(q1,1) add(q2,2) add(q3,3) add(q4,4) add(q5,5) add(q6,6) add(q7,7) add(q8,8) add(q9,9) add(q10,10) </allDifferent>
    <allDifferent> add(q0,0) add(q1,-1) add(q2,-2) add(q3,-3) add(q4,-4) add(q5,-5) add(q6,-6) add(q7,-7) add(q8,-8) add(q9,-9) add(q10,-10) </allDifferent>
  </constraints>
</instance>
