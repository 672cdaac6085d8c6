/** The choices that depend on the size of a case, and the test of convergence. */
@NonNullByDefault
package org.forebay.core.tuning;

import org.eclipse.jdt.annotation.NonNullByDefault;
