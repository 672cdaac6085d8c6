<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="constant" alias="cte" order="10"
        class="org.forebay.method.component.ConstantMethod"
        name="Constant production factors"
        description="An LP with one mean productivity for each plant."/>
    <method id="hull" alias="lpc" order="20" hybridDefault="true"
        class="org.forebay.method.component.HullMethod"
        name="Fitted convex hulls"
        description="An LP with fitted hulls of production and thermal cost.">
      <option key="samples" type="integer" default="50" minimum="2"
          description="Outputs at which the cost of a fleet with commitment is sampled."/>
      <option key="corner-tolerance" type="number" default="0" minimum="0"
          description="The share of a plant's output that its hull may give up to have fewer corners. 0 means 0.003 in a hybrid horizon, and otherwise none."/>
    </method>
  </extension>
</plugin>
