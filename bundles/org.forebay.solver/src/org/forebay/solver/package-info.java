/** The contract between Forebay and a linear programming back end. */
@NonNullByDefault
package org.forebay.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
