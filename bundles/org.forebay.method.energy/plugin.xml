<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="energy" alias="enr" order="30"
        class="org.forebay.method.energy.EnergyMethod"
        name="Stored energy as the state"
        description="An LP in stored energy.">
      <option key="fit" type="choice" default="paths" choices="paths,profile"
          description="What a cascade's lines are fitted to: the forward paths, or the thesis's emptying profile."/>
    </method>
  </extension>
  <extension point="org.forebay.sddp.aggregations">
    <aggregation id="energy" order="10" class="org.forebay.method.energy.groups.EnergyAggregation"
        description="Equivalent energy reservoirs."/>
  </extension>
</plugin>
