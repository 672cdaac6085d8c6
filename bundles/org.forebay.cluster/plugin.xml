<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.study.clusters">
    <engine id="ignite" class="org.forebay.cluster.IgniteEngine" name="Apache Ignite"/>
  </extension>
</plugin>
