/** A bounded dual simplex for small problems that are solved again very often. */
@NonNullByDefault
package org.forebay.solver.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
