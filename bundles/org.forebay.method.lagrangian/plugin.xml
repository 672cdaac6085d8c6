<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="lagrangian-lp" alias="rl1" order="40" relativeTime="6"
        class="org.forebay.method.lagrangian.LpPricesMethod"
        name="Lagrangian cuts at relaxed duals"
        description="The true model, with water priced by the linear relaxation."/>
    <method id="lagrangian-fixed" alias="rl2" order="50" relativeTime="6"
        class="org.forebay.method.lagrangian.FixedPricesMethod"
        name="Lagrangian cuts at fixed-binary duals"
        description="The true model, with water priced at fixed binaries."/>
    <method id="lagrangian-subgradient" alias="rl3" order="60" relativeTime="6"
        class="org.forebay.method.lagrangian.SubgradientMethod"
        name="Lagrangian cuts by subgradient steps"
        description="The true model, with water prices improved by subgradient steps.">
      <option key="steps" type="integer" default="6" minimum="0"
          description="The most subgradient steps for one opening."/>
      <option key="tolerance" type="number" default="1e-5" minimum="0"
          description="Stop when the Lagrangian is within this share of the optimum."/>
      <option key="progress" type="number" default="1e-6" minimum="0"
          description="Stop when three steps in a row each gain less than this share."/>
    </method>
  </extension>
</plugin>
