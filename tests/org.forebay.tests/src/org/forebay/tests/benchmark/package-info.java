/**
 * Benchmarks. They run only with {@code -Pbenchmark}, and write their tables into the
 * documentation.
 */
@NonNullByDefault
package org.forebay.tests.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
