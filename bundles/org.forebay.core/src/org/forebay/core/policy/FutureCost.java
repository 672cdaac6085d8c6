package org.forebay.core.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A view of a {@link CostToGo} as cuts, bends, cuts by opening and a table.
 *
 * @deprecated Use {@link CostToGo}.
 */
@Deprecated(since = "1.3")
public final class FutureCost {
  static final String BREAKPOINTS = "breakpoints";
  static final String TABLE = "table";

  private final CostToGo costToGo;
  private final Cuts cuts;

  public FutureCost(int featureCount) {
    this(new CostToGo(featureCount));
  }

  public FutureCost(CostToGo costToGo) {
    this.costToGo = costToGo;
    cuts = costToGo.cuts();
  }

  /** What it is a view of. */
  public CostToGo costToGo() {
    return costToGo;
  }

  /** The sections that a kind of value function has, if the cost-to-go has that kind. */
  Stream<Section> sections(String kind) {
    return costToGo.parts().containsKey(kind)
        ? costToGo.part(kind).since(section -> 0).stream()
        : Stream.empty();
  }

  public int size() {
    return cuts.size();
  }

  public boolean isEmpty() {
    return costToGo.isEmpty();
  }

  public void add(Cut cut) {
    cuts.add(cut);
  }

  public OpeningCuts byOpening() {
    return new OpeningCuts(this);
  }

  public void add(Bend bend) {
    costToGo.add(
        BREAKPOINTS,
        new Section(
            BREAKPOINTS,
            bends().size() + 1,
            List.of(new double[] {bend.feature(), bend.volumeHm3()})));
  }

  public List<Bend> bends() {
    return sections(BREAKPOINTS)
        .flatMap(section -> section.rows().stream())
        .map(row -> new Bend((int) row[0], row[1]))
        .toList();
  }

  public Optional<ValueTable> table() {
    return sections(TABLE)
        .map(Section::rows)
        .map(
            rows ->
                new ValueTable(
                    rows.subList(0, rows.size() - 1).toArray(double[][]::new),
                    rows.get(rows.size() - 1)))
        .findFirst();
  }

  public void setTable(ValueTable values) {
    costToGo.add(
        TABLE,
        new Section(
            TABLE,
            1,
            Stream.concat(Stream.of(values.axes()), Stream.of(values.values())).toList()));
  }

  public int width() {
    return cuts.width();
  }

  public double intercept(int index) {
    return cuts.intercept(index);
  }

  public double slope(int index, int place) {
    return cuts.slope(index, place);
  }

  public Cut cut(int index) {
    return cuts.cut(index);
  }

  public double[] extend(double[] state) {
    return cuts.extend(state);
  }

  public void evaluate(double[] point, double[] values) {
    cuts.evaluate(point, values);
  }

  public void addTerms(double[] point, int from, int to, double[] values) {
    cuts.addTerms(point, from, to, values);
  }

  public void addTerms(double[] point, int[] coordinates, double[] values) {
    cuts.addTerms(point, coordinates, values);
  }

  public double at(double[] point) {
    return costToGo.at(point);
  }
}
