<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="fixed-level"
        class="org.example.fixedlevel.FixedLevelMethod"
        name="Factors at a fixed level"
        description="A linear programme with each factor taken at one reservoir level.">
      <option key="level" type="number" default="0.65" minimum="0"
          description="The level, as a share of the useful volume."/>
    </method>
  </extension>
</plugin>
