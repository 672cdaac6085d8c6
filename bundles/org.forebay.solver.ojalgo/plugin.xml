<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="ojalgo" order="30"
        class="org.forebay.solver.ojalgo.OjAlgoSolver"
        name="ojAlgo"
        description="ojAlgo, in Java. It starts each solve cold, so it suits small cases."/>
  </extension>
</plugin>
