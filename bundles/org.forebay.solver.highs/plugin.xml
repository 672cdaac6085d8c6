<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="highs" order="20"
        class="org.forebay.solver.highs.HighsSolver"
        name="HiGHS"
        description="HiGHS, a native sparse solver. It takes over where the simplex fails."/>
  </extension>
</plugin>
