<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.forebay.feature.engine"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.methods"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.solvers"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.cluster"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.editor"><category name="forebay"/></feature>
  <feature id="org.forebay.feature.ide"><category name="forebay"/></feature>
  <bundle id="org.forebay.assets.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.core.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.extension.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.format.newave.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.format.tables.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.inflow.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.method.component.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.method.energy.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.method.lagrangian.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.method.lifted.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.method.sdp.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.model.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.report.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.sddp.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.solver.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.solver.highs.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.solver.ojalgo.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.solver.simplex.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.store.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.study.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.cli.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.cluster.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.model.edit.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.ui.source"><category name="sources"/></bundle>
  <bundle id="org.forebay.ui.ide.source"><category name="sources"/></bundle>
  <category-def name="forebay" label="Forebay"/>
  <category-def name="sources" label="Forebay sources"/>
</site>
