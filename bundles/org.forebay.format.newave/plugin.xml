<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.study.formats">
    <format id="newave" order="40"
        class="org.forebay.format.newave.NewaveFormat"
        name="a NEWAVE deck"
        description="The folder of a NEWAVE deck. Read only."/>
  </extension>
</plugin>
