<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="lifted" order="70" default="true" relativeTime="2"
        class="org.forebay.method.lifted.LiftedMethod"
        name="Lifted cuts"
        description="The true model, with cuts that bend until the bound meets the cost.">
      <option key="cuts" type="choice" default="bent" choices="lp,strengthened,straight,bent"
          description="The tightest family of cuts to use: lp, strengthened, straight or bent."/>
      <option key="energy-rows" type="choice" default="auto" choices="auto,all,none"
          description="The reservoirs whose relaxation the energy inequality tightens: auto, all or none."/>
      <option key="opening-cuts" type="choice" default="auto" choices="auto,yes,no"
          description="The same as multicut: auto, yes or no."/>
      <option key="slope-steps" type="integer" default="16" minimum="0"
          description="The most steps towards a cut's best slopes, for one opening."/>
      <option key="trials" type="integer" default="8" minimum="1"
          description="The most straight or bent cuts for a stage in one iteration."/>
      <option key="breakpoints" type="integer" default="24" minimum="0"
          description="The most breakpoints inside one reservoir in one stage."/>
    </method>
  </extension>
  <extension point="org.forebay.core.valueFunctions">
    <kind id="breakpoints" order="10" selectable="false" class="org.forebay.method.lifted.Breakpoints$Factory"
        description="Lets cuts change their slope at some volumes."/>
  </extension>
</plugin>
