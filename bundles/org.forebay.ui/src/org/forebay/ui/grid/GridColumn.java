package org.forebay.ui.grid;

import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.Entry;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Battery;
import org.forebay.model.system.Hydro;
import org.forebay.ui.session.Spot;
import org.forebay.ui.session.Values;

/**
 * One column of a grid: a field of its rows, one plant's inflow, or one element's share or slope.
 */
sealed interface GridColumn {
  /** The column's name in the CSV tables. */
  String id();

  String title();

  EStructuralFeature feature();

  String text(EObject row);

  /** See {@link Values#set}. */
  void set(Study study, EObject row, String text, Notation notation);

  default Spot spot(EObject row) {
    return new Spot(row, feature());
  }

  default boolean isNumeric() {
    return Values.isNumeric(feature());
  }

  /** A field of the metamodel. */
  record OfField(Field field) implements GridColumn {
    @Override
    public String id() {
      return field.column();
    }

    @Override
    public String title() {
      return field.label() + (field.unit().isEmpty() ? "" : ", " + field.unit());
    }

    @Override
    public EStructuralFeature feature() {
      return field.feature();
    }

    @Override
    public String text(EObject row) {
      return Values.text(row, field.feature());
    }

    @Override
    public void set(Study study, EObject row, String text, Notation notation) {
      Values.set(study, row, field, text, notation);
    }
  }

  /**
   * A plant's inflow. Every plant shows, and one without a column gets it when a cell is filled.
   */
  record OfInflow(InflowTable table, Hydro hydro) implements GridColumn {
    @Override
    public String id() {
      return Field.nameOf(hydro);
    }

    @Override
    public String title() {
      return id() + ", m³/s";
    }

    @Override
    public EStructuralFeature feature() {
      return INFLOW_ROW__FLOWS_M3S;
    }

    @Override
    public String text(EObject row) {
      double flow = Inflows.flowM3s(table, (InflowRow) row, hydro);
      return Double.isNaN(flow) ? "" : Text.number(flow);
    }

    @Override
    public Spot spot(EObject row) {
      return new Spot(row, feature(), Optional.of(hydro), "");
    }

    @Override
    public void set(Study study, EObject row, String typed, Notation notation) {
      String text = Text.tidy(typed);
      double flow;
      try {
        flow = text.isEmpty() ? Double.NaN : Cells.number(notation.plain(text, false));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(Cells.unusable("The inflow of " + id(), text, e), e);
      }
      if (Double.compare(flow, Inflows.flowM3s(table, (InflowRow) row, hydro)) == 0) {
        return;
      }
      if (!table.getHydros().contains(hydro)) {
        table.getHydros().add(hydro);
        Inflows.rows(table).forEach(each -> each.getFlowsM3s().add(0.0));
      }
      List<Double> flows = ((InflowRow) row).getFlowsM3s();
      while (flows.size() < table.getHydros().size()) {
        flows.add(Double.NaN);
      }
      flows.set(table.getHydros().indexOf(hydro), flow);
    }
  }

  /** A renewable's available share, or a store's slope at the end. */
  record OfEntry(Asset thing) implements GridColumn {
    @Override
    public String id() {
      return Field.nameOf(thing);
    }

    @Override
    public String title() {
      return id()
          + (thing instanceof Hydro ? ", per hm³" : thing instanceof Battery ? ", per MWh" : "");
    }

    @Override
    public EStructuralFeature feature() {
      return StudyPackage.Literals.WIDE_ROW__ENTRIES;
    }

    @Override
    public boolean isNumeric() {
      return true;
    }

    @Override
    public String text(EObject row) {
      return WideRows.entry((WideRow) row, thing)
          .map(entry -> Cells.format(entry, StudyPackage.Literals.ENTRY__VALUE))
          .orElse("");
    }

    @Override
    public Spot spot(EObject row) {
      return new Spot(row, feature(), Optional.of(thing), "");
    }

    @Override
    public void set(Study study, EObject row, String typed, Notation notation) {
      String text = Text.tidy(typed);
      Optional<Entry> entry = WideRows.entry((WideRow) row, thing);
      if (text.isEmpty()) {
        entry.ifPresent(EcoreUtil::remove);
        return;
      }
      try {
        double value = WideRows.figure(text, notation);
        entry.ifPresentOrElse(
            filled -> filled.setValue(value), () -> WideRows.add((WideRow) row, thing, value));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(Cells.unusable(id(), text, e), e);
      }
    }
  }
}
