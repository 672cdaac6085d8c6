package org.forebay.ui.grid;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.forebay.model.check.Problem;
import org.forebay.ui.widgets.Colours;

/** How a grid's cells look and are edited. */
final class GridStyle {
  private GridStyle() {}

  /** The table must have been configured, so that this replaces NatTable's defaults. */
  static void apply(NatTable table, GridModel model) {
    IConfigRegistry registry = table.getConfigRegistry();
    var painter = new LineBorderDecorator(new PaddingDecorator(new TextPainter(), 0, 5, 0, 5));
    registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter);
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Colours.LINE);
    registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, Colours.of("#a9b4bf"));
    Style plain = style(table, Colours.WHITE);
    plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, style(table, Colours.TINT), DisplayMode.SELECT);
    for (String region :
        List.of(
            GridRegion.COLUMN_HEADER,
            GridRegion.ROW_HEADER,
            GridRegion.CORNER,
            SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE,
            SelectionStyleLabels.ROW_FULLY_SELECTED_STYLE)) {
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_PAINTER, painter, DisplayMode.NORMAL, region);
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE,
          centred(style(table, Colours.PALE)),
          DisplayMode.NORMAL,
          region);
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE,
          centred(style(table, Colours.LINE)),
          DisplayMode.SELECT,
          region);
    }
    Style anchor = style(table, Colours.TINT);
    anchor.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(1, Colours.WATER, BorderStyle.LineStyleEnum.SOLID));
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        anchor,
        DisplayMode.SELECT,
        SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
    var number = new Style();
    number.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, number, DisplayMode.NORMAL, GridLayers.NUMBER);
    for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE,
          style(table, Colours.ERROR),
          mode,
          Problem.Severity.ERROR.name());
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE,
          style(table, Colours.WARNING),
          mode,
          Problem.Severity.WARNING.name());
    }
    Style changed = style(table, Colours.CHANGED);
    changed.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Colours.CHANGED_INK);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, changed, DisplayMode.NORMAL, GridLayers.CHANGED);
    registerEditors(registry, model);
    table.setBackground(Colours.WHITE);
  }

  private static void registerEditors(IConfigRegistry registry, GridModel model) {
    registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new CellText(model.session));
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR,
        new CellChoice(model),
        DisplayMode.EDIT,
        GridLayers.CHOICE);
  }

  private static Style centred(Style style) {
    style.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.CENTER);
    return style;
  }

  private static Style style(Control control, Color background) {
    var style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Colours.INK);
    style.setAttributeValue(CellStyleAttributes.FONT, control.getFont());
    return style;
  }
}
