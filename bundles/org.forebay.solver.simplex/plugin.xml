<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.solver.solvers">
    <solver id="simplex" order="10" 
        class="org.forebay.solver.simplex.SimplexSolver"
        name="Warm dual simplex"
        description="A sparse dual simplex in Java, for problems that are solved again often."/>
  </extension>
</plugin>
