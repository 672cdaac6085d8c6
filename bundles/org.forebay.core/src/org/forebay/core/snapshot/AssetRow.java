package org.forebay.core.snapshot;

import java.util.List;
import java.util.Optional;

/**
 * One row of an asset's table, read by the names of its columns. An unknown name is a fault of the
 * caller, and throws {@link IllegalArgumentException}.
 *
 * @param parts the rows of other tables that belong to it
 */
public record AssetRow(Thing thing, List<Cell> cells, List<AssetRow> parts) {
  /**
   * One cell. Only the part for its column's type is filled.
   *
   * @param changed by stage and then by block, where changes reach it; else empty
   */
  public record Cell(
      String column,
      String unit,
      double number,
      String text,
      Optional<Thing> reference,
      List<List<Figure>> changed) {}

  private Cell cell(String column) {
    for (Cell cell : cells) {
      if (cell.column().equals(column)) {
        return cell;
      }
    }
    throw new IllegalArgumentException(
        "The table " + thing.table() + " has no column " + column + ".");
  }

  /** The number in a column, before any change. It is NaN where the cell is empty. */
  public double number(String column) {
    return cell(column).number();
  }

  /** The number in a column for one block of a stage, after the case's changes. */
  public Figure figure(String column, Stage stage, int block) {
    Cell cell = cell(column);
    return cell.changed().isEmpty()
        ? Figure.of(cell.number())
        : cell.changed().get(stage.index()).get(block);
  }

  /** The same for a column that holds for a whole stage. */
  public Figure figure(String column, Stage stage) {
    return figure(column, stage, 0);
  }

  /** A word, the name of a choice, or "yes" or "no". */
  public String text(String column) {
    return cell(column).text();
  }

  /** What a column names, unless the cell is empty. */
  public Optional<Thing> reference(String column) {
    return cell(column).reference();
  }

  /**
   * The index of the area in the column {@code area}, which a case with one area may leave empty.
   */
  public int area() {
    return reference("area").map(Thing::index).orElse(0);
  }

  /** The same with the numbers of one column multiplied, in every stage. */
  public AssetRow scaled(String column, double factor) {
    Cell old = cell(column);
    var scaled =
        new Cell(
            column,
            old.unit(),
            factor * old.number(),
            old.text(),
            old.reference(),
            old.changed().stream()
                .map(blocks -> blocks.stream().map(figure -> figure.times(factor)).toList())
                .toList());
    return new AssetRow(
        thing, cells.stream().map(cell -> cell == old ? scaled : cell).toList(), parts);
  }
}
