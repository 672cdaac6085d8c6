<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.core.methods">
    <method id="own-cuts" class="org.example.owncuts.OwnCutsMethod"/>
  </extension>
</plugin>
