/** Benchmarks. They print measurements and run only with {@code -Pbenchmark}. */
@NonNullByDefault
package org.forebay.tests.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
