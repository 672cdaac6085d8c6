package org.forebay.study;

import java.nio.file.Path;
import org.forebay.core.stage.StageChange;

/**
 * The results folder of a base case, whose cuts and trial states a variant's training may start
 * from.
 *
 * @param firstValidStage see {@link StageChange#firstValidStage}
 */
record WarmStart(Path folder, int firstValidStage) {}
