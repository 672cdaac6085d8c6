/** The HiGHS back end, through its C interface. */
@NonNullByDefault
package org.forebay.solver.highs;

import org.eclipse.jdt.annotation.NonNullByDefault;
