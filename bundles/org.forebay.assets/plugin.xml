<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.assets">
    <asset id="waterways" order="100" model="urn:forebay:system"
        class="org.forebay.assets.waterway.Waterways"
        name="Waterways"
        description="Diversions, canals and pumps between reservoirs."/>
    <asset id="renewables" order="200" model="urn:forebay:system"
        class="org.forebay.assets.renewable.Renewables"
        name="Renewables"
        description="Wind and solar plants, which can be curtailed."/>
    <asset id="batteries" order="300" model="urn:forebay:system"
        class="org.forebay.assets.battery.Batteries"
        name="Batteries"
        description="Stores of electricity, within a stage or across stages."/>
    <asset id="contracts" order="400" model="urn:forebay:system"
        class="org.forebay.assets.contract.Contracts"
        name="Contracts"
        description="Purchases and sales at a price."/>
    <asset id="advance_orders" order="500" model="urn:forebay:system"
        class="org.forebay.assets.order.AdvanceOrders"
        name="Advance orders"
        description="Thermal output that is settled some stages ahead."/>
    <asset id="constraints" order="9000" model="urn:forebay:system"
        class="org.forebay.assets.constraint.Constraints"
        name="Constraints"
        description="Soft limits on sums of other elements' variables."/>
  </extension>
</plugin>
