package org.forebay.study;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Timeline;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.EndValue;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Asset;
import org.forebay.store.EndCuts;
import org.forebay.store.ResultFolder;

/** Closes a study with the cuts of another study's policy. */
public final class EndPolicy {
  private final Study study;
  private final EndCuts cuts;
  private final List<Asset> stores;
  private final List<String> notices;

  private EndPolicy(Study study, EndCuts cuts, List<Asset> stores, List<String> notices) {
    this.study = study;
    this.cuts = cuts;
    this.stores = stores;
    this.notices = List.copyOf(notices);
  }

  /**
   * Reads a policy's cuts for the date at which a valid case ends. Reservoirs and other stores are
   * matched by name.
   *
   * @param folder the results of the other study
   * @throws InvalidInputException if the dates or the stores do not fit
   */
  public static EndPolicy read(Study study, Path folder) throws InvalidInputException {
    Horizon horizon = Horizon.of(study).orElseThrow();
    var source = new ResultFolder(folder);
    EndCuts cuts =
        EndCuts.read(
            source,
            new Timeline(horizon.start(), horizon.length(), horizon.dated()),
            study.getStages(),
            requireNonNullElse(study.getCurrency(), ""));
    List<Asset> stores = match(study, cuts, source.policy());
    List<String> notices = new ArrayList<>(cuts.notices());
    if (!study.getEndValues().isEmpty()
        || requireNonNullElse(study.getPostStudyStages(), 0)
                + requireNonNullElse(study.getPeriodicStages(), 0)
            > 0) {
      notices.add(
          "The end policy replaces the case's own end values, post-study stages or periodic stages.");
    }
    return new EndPolicy(study, cuts, stores, notices);
  }

  /** What is left out, assumed or replaced. */
  public List<String> notices() {
    return notices;
  }

  /** Makes the cuts the case's end values, in place of whatever followed its last stage. */
  public void apply() {
    study.setPostStudyStages(null);
    study.setPeriodicStages(null);
    List<EndValue> rows = new ArrayList<>();
    for (double[] cut : cuts.cuts()) {
      EndValue row = StudyFactory.eINSTANCE.createEndValue();
      row.setName(rows.isEmpty() ? "floor" : Integer.toString(rows.size()));
      row.setIntercept(cut[0]);
      for (int k = 0; k < stores.size(); k++) {
        if (cut[k + 1] != 0) {
          WideRows.add(row, stores.get(k), cut[k + 1]);
        }
      }
      rows.add(row);
    }
    study.getEndValues().clear();
    study.getEndValues().addAll(rows);
  }

  private static List<Asset> match(Study study, EndCuts cuts, Path file)
      throws InvalidInputException {
    Map<EndCuts.Store, Asset> own = new LinkedHashMap<>();
    WideRows.things(study.getSystem(), StudyPackage.Literals.END_VALUE)
        .forEach(
            thing ->
                own.put(
                    new EndCuts.Store(
                        Field.tableOf(thing.eClass()), Text.tidy(Field.nameOf(thing))),
                    thing));
    List<EndCuts.Store> wanted =
        cuts.stores().stream()
            .map(store -> new EndCuts.Store(store.table(), Text.tidy(store.name())))
            .toList();
    InvalidInputException.check(
        Stream.concat(
                wanted.stream()
                    .filter(store -> !own.containsKey(store))
                    .map(
                        store ->
                            "the policy has "
                                + describe(store)
                                + ", but this case does not."
                                + Text.suggestion(
                                    store.name(),
                                    own.keySet().stream()
                                        .filter(other -> !wanted.contains(other))
                                        .map(EndCuts.Store::name)
                                        .toList())),
                own.keySet().stream()
                    .filter(store -> store.table().equals(Thing.HYDROS) && !wanted.contains(store))
                    .map(
                        store -> "this case has " + describe(store) + ", but the policy does not."))
            .map(fault -> Problem.error(file.toString(), fault))
            .toList());
    return wanted.stream().map(own::get).toList();
  }

  private static String describe(EndCuts.Store store) {
    return "the "
        + (store.table().equals(Thing.HYDROS)
            ? "reservoir"
            : Thing.singular(store.table()).replace('_', ' '))
        + " \""
        + store.name()
        + "\"";
  }
}
