package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The content of {@code run.json}: where a folder's results come from. The options are in the case
 * beside it.
 *
 * @param date when the run began, as ISO 8601 writes it
 * @param command train, run, compare or simulate
 * @param variant empty for the base
 * @param caseDigest of the case's data, without its name and its options
 * @param startedFrom the folder whose policy was simulated, or whose training gave a warm start;
 *     else empty
 * @param choices by method, the value that each option of the engine came to. A method is added
 *     when its training ends
 */
public record RunRecord(
    int format,
    @JsonSetter(nulls = Nulls.FAIL) String version,
    @JsonSetter(nulls = Nulls.FAIL) String date,
    @JsonSetter(nulls = Nulls.FAIL) String command,
    @JsonProperty("case") @JsonSetter(nulls = Nulls.FAIL) String caseName,
    @JsonSetter(nulls = Nulls.FAIL) String variant,
    @JsonSetter(nulls = Nulls.FAIL) String caseDigest,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> methods,
    int threads,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String startedFrom,
    @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, Map<String, String>> choices) {
  public static final int FORMAT = 1;

  /** The same record with the choices of one method's training. */
  public RunRecord withChoices(String method, Map<String, String> made) {
    Map<String, Map<String, String>> all = new TreeMap<>(choices);
    all.put(method, new TreeMap<>(made));
    return new RunRecord(
        format,
        version,
        date,
        command,
        caseName,
        variant,
        caseDigest,
        methods,
        threads,
        startedFrom,
        all);
  }
}
