package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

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
    @JsonSetter(nulls = Nulls.AS_EMPTY) String startedFrom) {
  public static final int FORMAT = 1;
}
