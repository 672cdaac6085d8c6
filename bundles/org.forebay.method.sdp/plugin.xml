<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="sdp" order="80"
        class="org.forebay.method.sdp.SdpMethod"
        name="Grid dynamic programming"
        description="The true model on a grid of volumes. The yardstick for up to three reservoirs.">
      <option key="points" type="integer" default="0" minimum="0"
          description="Volumes for each reservoir. 0 is 101 for one reservoir, 21 for two and 9 for three."/>
    </method>
  </extension>
  <extension point="org.forebay.core.valueFunctions">
    <kind id="table" order="20" selectable="false" class="org.forebay.method.sdp.GridTable$Factory"
        description="Values on a grid of states."/>
  </extension>
</plugin>
