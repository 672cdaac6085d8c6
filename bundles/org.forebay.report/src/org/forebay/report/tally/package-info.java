/** Sums a simulation up while it streams past. */
@NonNullByDefault
package org.forebay.report.tally;

import org.eclipse.jdt.annotation.NonNullByDefault;
