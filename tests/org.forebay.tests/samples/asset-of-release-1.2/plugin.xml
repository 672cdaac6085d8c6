<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.assets">
    <asset id="fuel_stocks"
        model="model/fuel.ecore"
        class="org.example.fuelstock.FuelStocks"
        name="Fuel stocks"
        description="A store of fuel that a thermal unit draws on, and that can be refilled at a price."/>
  </extension>
</plugin>
