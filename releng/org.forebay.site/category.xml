<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.forebay.feature.engine"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.methods"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.solvers"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.cluster"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.editor"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.ide"><category name="forebay"/></feature>
  <category-def name="forebay" label="Forebay"/>
</site>
