<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.valueFunctions">
    <kind id="outcome-cuts" class="org.example.trainingparts.OutcomeCuts$Factory"
        description="Every cut of every outcome."/>
  </extension>
  <extension point="org.forebay.sddp.samplingSchemes">
    <scheme id="uniform" class="org.example.trainingparts.UniformSampling"
        description="Every opening equally often."/>
  </extension>
  <extension point="org.forebay.sddp.trialStates">
    <trialStates id="midpoint" class="org.example.trainingparts.MidpointStates"
        description="Every second cut is made halfway to the previous path's state."/>
  </extension>
  <extension point="org.forebay.sddp.stoppingRules">
    <rule id="target" class="org.example.trainingparts.TargetBound"
        description="The bound has reached a target.">
      <option key="target-bound" type="number" default="0"
          description="The bound at which the stopping rule target ends training."/>
    </rule>
  </extension>
</plugin>
