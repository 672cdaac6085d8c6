package org.forebay.study;

import java.nio.file.Path;
import org.forebay.core.stage.CutReuse;

/**
 * The run of a base, which that of its variant may start from.
 *
 * @param firstValidStage see {@link CutReuse#firstValidStage}
 */
record HeadStart(Path folder, int firstValidStage) {}
