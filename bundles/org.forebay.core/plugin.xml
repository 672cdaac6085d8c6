<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="methods" name="Forebay methods" schema="schema/methods.exsd"/>
  <extension-point id="assets" name="Forebay assets" schema="schema/assets.exsd"/>
  <extension-point id="valueFunctions" name="Forebay value functions" schema="schema/valueFunctions.exsd"/>
</plugin>
