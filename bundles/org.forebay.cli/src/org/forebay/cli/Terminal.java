package org.forebay.cli;

import java.io.PrintStream;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes, and how it learns of Ctrl-C.
 *
 * @param out for results
 * @param err for progress and problems
 * @param live whether a line on {@code err} can be rewritten
 */
public record Terminal(
    PrintStream out, PrintStream err, boolean live, BooleanSupplier interrupted) {}
