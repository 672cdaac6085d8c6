package org.forebay.ui.editor;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__BLOCKS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__HISTORY;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__OPENINGS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__RUN;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__AREAS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__ASSETS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__HYDROS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__LINKS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__THERMALS;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.PowerSystem;
import org.forebay.ui.explore.DiagramPage;
import org.forebay.ui.explore.ExplorePage;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.pages.AssetsPage;
import org.forebay.ui.pages.HydroPage;
import org.forebay.ui.pages.InflowPage;
import org.forebay.ui.pages.NetworkPage;
import org.forebay.ui.pages.StudyPage;
import org.forebay.ui.pages.ThermalPage;
import org.forebay.ui.pages.VariantsPage;
import org.forebay.ui.run.ResultsPage;
import org.forebay.ui.run.RunPage;
import org.forebay.ui.run.Runner;
import org.forebay.ui.run.RunsPage;
import org.forebay.ui.session.CaseSession;

/** The editor's pages, in the order of their tabs. */
public enum Page {
  STUDY("Study"),
  HYDROS("Hydro plants"),
  THERMALS("Thermal units"),
  NETWORK("Areas and demand"),
  ASSETS("Other assets"),
  INFLOWS("Inflows"),
  VARIANTS("Variants"),
  DIAGRAM("Diagram"),
  RUN("Run"),
  RESULTS("Results"),
  EXPLORE("Explore"),
  RUNS("Runs");

  final String title;

  Page(String title) {
    this.title = title;
  }

  Revealer build(Composite panel, CaseEditor editor) {
    CaseSession session = editor.session();
    Runner runner = editor.runner();
    return switch (this) {
      case STUDY -> StudyPage.build(panel, session);
      case HYDROS -> HydroPage.build(panel, session);
      case THERMALS -> ThermalPage.build(panel, session);
      case NETWORK -> NetworkPage.build(panel, session);
      case ASSETS -> AssetsPage.build(panel, session);
      case INFLOWS -> InflowPage.build(panel, session);
      case VARIANTS -> VariantsPage.build(panel, session);
      case DIAGRAM -> new DiagramPage(panel, session, runner, editor::open);
      case EXPLORE -> new ExplorePage(panel, runner);
      case RUNS ->
          new RunsPage(panel, session, runner, () -> editor.show(RUN), () -> editor.show(RESULTS));
      case RUN -> new RunPage(panel, session, runner);
      case RESULTS -> new ResultsPage(panel, runner);
    };
  }

  /** The page that has a field. */
  static Page of(EObject object, EStructuralFeature feature) {
    if (object instanceof Change change && !Variants.holdsAlways(change)) {
      return VARIANTS;
    }
    EStructuralFeature part = feature;
    for (EObject inner = object;
        inner.eContainer() != null && !(inner instanceof PowerSystem);
        inner = inner.eContainer()) {
      part = inner.eContainingFeature();
    }
    if (part == POWER_SYSTEM__HYDROS) {
      return HYDROS;
    }
    if (part == POWER_SYSTEM__ASSETS
        || part == StudyPackage.Literals.STUDY__AVAILABILITY
        || part == StudyPackage.Literals.STUDY__END_VALUES) {
      return ASSETS;
    }
    if (part == POWER_SYSTEM__THERMALS) {
      return THERMALS;
    }
    if (List.of(
            POWER_SYSTEM__AREAS, POWER_SYSTEM__LINKS, STUDY__BLOCKS, STUDY__DEMAND, STUDY__DEFICIT)
        .contains(part)) {
      return NETWORK;
    }
    if (part == STUDY__OPENINGS || part == STUDY__HISTORY) {
      return INFLOWS;
    }
    return part == STUDY__RUN ? RUN : STUDY;
  }
}
