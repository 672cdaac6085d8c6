<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="samplingSchemes" name="Forebay sampling schemes" schema="schema/samplingSchemes.exsd"/>
  <extension-point id="trialStates" name="Forebay trial states" schema="schema/trialStates.exsd"/>
  <extension-point id="stoppingRules" name="Forebay stopping rules" schema="schema/stoppingRules.exsd"/>
  <extension-point id="aggregations" name="Forebay aggregations" schema="schema/aggregations.exsd"/>
  <extension point="org.forebay.sddp.samplingSchemes">
    <scheme id="monte-carlo" order="10" class="org.forebay.sddp.strategy.MonteCarlo"
        description="Each opening with its own probability."/>
    <scheme id="importance" order="20" class="org.forebay.sddp.strategy.ImportanceSampling"
        description="Dry openings more often than they happen."/>
    <scheme id="risk-adjusted" order="30" class="org.forebay.sddp.strategy.RiskAdjustedSampling"
        description="The probabilities of the risk measure."/>
  </extension>
  <extension point="org.forebay.sddp.trialStates">
    <trialStates id="visited" order="10" class="org.forebay.sddp.strategy.VisitedStates"
        description="The states that forward paths visit."/>
    <trialStates id="in-out" order="20" class="org.forebay.sddp.strategy.InOutSeparation"
        description="Halfway between those states and a centre."/>
  </extension>
  <extension point="org.forebay.sddp.stoppingRules">
    <rule id="stall-and-gap" order="10" class="org.forebay.sddp.strategy.StallAndGap"
        description="The bound has long stalled, and agrees with the forward cost."/>
    <rule id="stall" order="20" class="org.forebay.sddp.strategy.BoundStall"
        description="The bound has stalled."/>
    <rule id="interval" order="30" class="org.forebay.sddp.strategy.ConfidenceInterval"
        description="The bound is inside the interval of the forward cost."/>
    <rule id="none" order="40" class="org.forebay.sddp.strategy.LimitsOnly"
        description="Only the limits."/>
  </extension>
  <extension point="org.forebay.core.valueFunctions">
    <kind id="multicut" order="30" class="org.forebay.sddp.multicut.Multicut$Factory" selectable="false"
        description="A cut for each outcome."/>
    <kind id="rivers" order="40" class="org.forebay.sddp.parts.RiverParts$Factory" selectable="false"
        description="A sum of parts: one for each river, and one for the system."/>
  </extension>
</plugin>
